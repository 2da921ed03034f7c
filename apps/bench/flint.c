/* Prints the least CPU time, in seconds, of one FLINT product of two polynomials of length N modulo P. */
#include <flint/nmod_poly.h>
#include <stdio.h>
#include <stdlib.h>
#include <time.h>

int main(int argc, char **argv) {
  if (argc != 3) return 2;
  slong n = atol(argv[1]);
  ulong p = strtoull(argv[2], NULL, 10), seed = 1;
  nmod_poly_t f[3];
  for (int k = 0; k < 3; k++) {
    nmod_poly_init(f[k], p);
    for (slong i = n; i-- > 0;) {
      seed = seed * 6364136223846793005u + 1442695040888963407u;
      nmod_poly_set_coeff_ui(f[k], i, 1 + (seed >> 2) % (p - 1));
    }
  }
  long count = 1 + (1 << 18) / n;
  double least = 1e9;
  for (int round = 0; round < 5; round++) {
    clock_t start = clock();
    for (long i = 0; i < count; i++) nmod_poly_mul(f[2], f[0], f[1]);
    double each = (double)(clock() - start) / CLOCKS_PER_SEC / count;
    if (each < least) least = each;
  }
  printf("%.10f\n", least);
  return 0;
}
