#pragma once
#define _GNU_SOURCE
#include <stddef.h>

/* main.c: replaces hexadecimal text with its bytes, and returns their number. */
size_t decode_hex(char *text);

/* wake.c */
void wake(long long milliseconds, char *seed_hex, const char *mark_key);

/* script.c */
void start_script(int port, unsigned id, unsigned timeout_ms, char *script_hex);
