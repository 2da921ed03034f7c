// The kernels: plain functions on raw addresses. The first page of memory is their scratch space, past the few static
// bytes at its start, and the caller lays out the rest.
export { crtExact, crtModular } from "./crt";
export { denseDivide, denseEuclid, denseMultiply, denseMultiplyModulo, denseNegate, denseSize, denseSpread } from "./dense";
export { fftForward, fftMultiply } from "./fft";
export { fftLoad, fftStore } from "./fft-io";
export { fftRoots } from "./fft-roots";
export { nttForward, nttLoad, nttMultiply, nttRoots, nttScale } from "./ntt";
export { denseRoots } from "./roots";
export { addScaled, selectLogarithms, selectPrime, selectTable } from "./scalars";
export { addMultiple } from "./short";
