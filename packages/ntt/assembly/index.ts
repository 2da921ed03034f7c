// The kernels: plain functions on raw addresses. The first page of memory is theirs, and the caller lays out the rest.
export { crtExact, crtModular } from "./crt";
export { fftForward, fftMultiply } from "./fft";
export { fftLoad, fftStore } from "./fft-io";
export { fftRoots } from "./fft-roots";
export { nttForward, nttLoad, nttMultiply, nttRoots, nttScale } from "./ntt";
