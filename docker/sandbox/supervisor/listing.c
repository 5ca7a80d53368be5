/* Lists the writable folders, as "signature TAB path NUL" records. The worker compares two listings. */
#include "supervisor.h"
#include <dirent.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>

/* With the tmpfs inode limits, this bounds the listing. What lies deeper is left out. */
#define LONGEST_PATH 512

static void list(FILE *out, const char *path) {
  struct stat s;
  if (lstat(path, &s) != 0) die("lstat");
  fprintf(out, "%o %u %u", s.st_mode, s.st_uid, s.st_gid);
  /* A folder's size and date change with its entries, which are reported for themselves. */
  if (!S_ISDIR(s.st_mode)) {
    fprintf(out, " %ju %jd %jd.%ld", (uintmax_t)s.st_ino, (intmax_t)s.st_size, (intmax_t)s.st_mtim.tv_sec,
            s.st_mtim.tv_nsec);
  }
  fprintf(out, "\t%s%c", path, 0);
  if (!S_ISDIR(s.st_mode)) return;

  /* The contents of a folder that the snippet locked are not deleted. */
  if ((s.st_mode & 0500) != 0500) chmod(path, s.st_mode | 0500);
  DIR *folder = opendir(path);
  if (!folder) die("opendir");
  for (struct dirent *entry; (entry = readdir(folder));) {
    if (strcmp(entry->d_name, ".") == 0 || strcmp(entry->d_name, "..") == 0) continue;
    char child[LONGEST_PATH];
    if (snprintf(child, sizeof child, "%s/%s", path, entry->d_name) < LONGEST_PATH) list(out, child);
  }
  closedir(folder);
}

void send_listing(char **folders) {
  char *records;
  size_t length;
  FILE *out = open_memstream(&records, &length);
  if (!out) die("open_memstream");
  for (; *folders; folders++) list(out, *folders);
  if (fclose(out) != 0) die("listing");
  send_frame(FRAME_FILES, records, length);
  free(records);
}
