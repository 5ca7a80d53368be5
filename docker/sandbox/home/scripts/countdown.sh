#!/bin/bash
# Not executable yet: that is for you to mend.
for n in 3 2 1; do echo "$n"; done
