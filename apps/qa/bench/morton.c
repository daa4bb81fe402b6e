/* Z-order by plain shifts and masks, which a compiler turns into vector code. It prints the best nanoseconds of each way. */
#include <stdint.h>
#include <stdio.h>
#include <time.h>

#define COUNT 65536
uint32_t ns[COUNT], xs[COUNT], ys[COUNT], back[COUNT];

static double now(void) {
  struct timespec time;
  clock_gettime(CLOCK_MONOTONIC, &time);
  return 1e9 * time.tv_sec + time.tv_nsec;
}

static uint32_t gather(uint32_t bits) {
  bits &= 0x55555555;
  bits = (bits | bits >> 1) & 0x33333333;
  bits = (bits | bits >> 2) & 0x0f0f0f0f;
  bits = (bits | bits >> 4) & 0x00ff00ff;
  return (bits | bits >> 8) & 0xffff;
}

static uint32_t spread(uint32_t bits) {
  bits = (bits | bits << 8) & 0x00ff00ff;
  bits = (bits | bits << 4) & 0x0f0f0f0f;
  bits = (bits | bits << 2) & 0x33333333;
  return (bits | bits << 1) & 0x55555555;
}

int main(void) {
  for (uint32_t at = 0; at < COUNT; at++) ns[at] = at * 2654435761u;
  double split = 1e99, join = 1e99;
  for (int round = 0; round < 300; round++) {
    double start = now();
    for (int at = 0; at < COUNT; at++) {
      xs[at] = gather(ns[at]);
      ys[at] = gather(ns[at] >> 1);
    }
    double middle = now();
    for (int at = 0; at < COUNT; at++) back[at] = spread(xs[at]) | spread(ys[at]) << 1;
    double end = now();
    if (middle - start < split) split = middle - start;
    if (end - middle < join) join = end - middle;
  }
  for (int at = 0; at < COUNT; at++)
    if (back[at] != ns[at]) return 1;
  printf("%f %f\n", split, join);
}
