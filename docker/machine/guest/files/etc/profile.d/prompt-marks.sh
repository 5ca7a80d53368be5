export ENV=/usr/lib/shellcoach/prompt-marks.sh
