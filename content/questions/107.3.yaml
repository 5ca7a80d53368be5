objective: 107.3
questions:
  - id: lc-all-overrides-the-rest
    level: 2
    prompt: All three locales are installed. What does this print?
    code: |
      LANG=en_US.UTF-8 LC_TIME=C LC_ALL=de_DE.UTF-8 \
        date -d 2024-03-11 +%A
    right: Montag
    wrong:
      - choice: Monday
        why: "`LC_TIME` would beat `LANG`, but both give way to `LC_ALL`."
      - choice: Mon
        why: The short name of the day is `%a`, and with `LC_ALL` set to German it would be `Mo`.
    explanation: "`LC_ALL` overrides every other locale variable. Below it come the single categories, such as `LC_TIME`, and `LANG` is the default for whatever is left."
    proof: prints
