/* Z-order by pext and pdep, the quickest that an x86 can do it. It prints the best nanoseconds of each way. */
#include <immintrin.h>
#include <stdint.h>
#include <stdio.h>
#include <time.h>

#define COUNT 65536
static uint32_t ns[COUNT], xs[COUNT], ys[COUNT], back[COUNT];

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return 1e9 * time.tv_sec + time.tv_nsec;
}

int main(void) {
  if (!__builtin_cpu_supports("bmi2")) return 1;
  for (uint32_t at = 0; at < COUNT; at++) ns[at] = at * 2654435761u;
  double split = 1e99, join = 1e99;
  for (int round = 0; round < 300; round++) {
    double start = now();
    for (int at = 0; at < COUNT; at++) {
      xs[at] = _pext_u32(ns[at], 0x55555555);
      ys[at] = _pext_u32(ns[at], 0xaaaaaaaa);
    }
    double middle = now();
    for (int at = 0; at < COUNT; at++)
      back[at] = _pdep_u32(xs[at], 0x55555555) | _pdep_u32(ys[at], 0xaaaaaaaa);
    double end = now();
    if (middle - start < split) split = middle - start;
    if (end - middle < join) join = end - middle;
  }
  for (int at = 0; at < COUNT; at++)
    if (back[at] != ns[at]) return 1;
  printf("%f %f\n", split, join);
}
