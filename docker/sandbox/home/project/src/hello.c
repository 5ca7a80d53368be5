#include <stdio.h>
#include "greeting.h"

int main(void) {
    /* TODO: take a name as an argument */
    puts(GREETING);
    return 0;
}
