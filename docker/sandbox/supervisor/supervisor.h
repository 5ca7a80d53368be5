#pragma once
#define _GNU_SOURCE
#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>
#include <sys/types.h>

#define SCRIPT_PATH "/run/snippet.sh"

/* frames.c: the wire to the worker. src/sandbox/wire.ts is its other end. */
enum { FRAME_FILES = 'F', FRAME_READY = 'R', FRAME_OUTPUT = 'O', FRAME_EXIT = 'X', FRAME_LINT = 'L', FRAME_DONE = 'D' };
enum { AS_ROOT = 1, IS_STEP = 2 };
void send_frame(char type, const void *data, size_t length);
uint32_t receive_number(void);
char *receive_text(void);
void receive_into(int fd, uint32_t length);
_Noreturn void die(const char *what);

/* listing.c */
void send_listing(char **folders);

/* child.c */
struct outcome {
  int status;
  double milliseconds;
  bool left_processes;
};
struct outcome run_child(char **argv, int input, bool as_root, char frame_type);
