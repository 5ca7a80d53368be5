#pragma once
#define _GNU_SOURCE
#include <stdbool.h>
#include <stddef.h>
#include <sys/types.h>

_Noreturn void die(const char *what);

/* qemu.c */
struct qemu {
  int console_input, console_output, monitor, agent;
};
struct qemu start_qemu(const char *guest, int network);
bool is_meant_for_a_neighbour(int network);
