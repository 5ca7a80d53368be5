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

  - id: locale-list-installed
    type: fill
    level: 1
    prompt: Which option lists the names of all the locales installed on this machine?
    code: locale ___
    right:
      - -a
      - --all-locales
    wrong:
      - choice: -m
        why: That lists character maps.
    explanation: "`locale` alone shows the current settings, and `locale -a` the names that they may be given. A locale that is not listed must be generated or installed first."
    proof:
      kind: works
      check: grep -x de_DE.utf8 <<< "$output"

  - id: lc-time-for-dates-only
    type: fill
    level: 2
    prompt: "`LANG` is `en_US.UTF-8`, and no other locale variable is set. Which variable makes dates German while leaving numbers and messages as they are?"
    code: ___=de_DE.UTF-8 date -d 2024-03-15 +%A
    right: LC_TIME
    wrong:
      - choice: LC_ALL
        why: That changes every category, not dates alone.
    explanation: Each `LC_` category covers one kind of convention, and beats `LANG` for that kind. `LC_TIME` has the names of days and months and the layout of dates.
    proof:
      kind: works
      setup: export LANG=en_US.UTF-8
      run: env "$choice=de_DE.UTF-8" sh -c 'date -d 2024-03-15 +%A; locale decimal_point' | xargs
      output: Freitag .

  - id: c-locale-sort-order
    level: 2
    prompt: What does this print?
    code: printf '%s\n' bee Cat ant | LC_ALL=C sort | xargs
    right: Cat ant bee
    wrong:
      - choice: ant bee Cat
        why: That is the dictionary order of a locale such as `en_US.UTF-8`.
      - choice: ant Cat bee
        why: All capitals come before all small letters, so `Cat` cannot fall between them.
      - choice: bee Cat ant
        why: The C locale still sorts. It just compares bytes.
    explanation: The C locale orders text by byte value, and ASCII puts capitals first. Scripts set it to get the same order on every machine.
    proof: prints

  - id: iconv-latin1-to-utf8
    level: 1
    prompt: "`old.txt` is in ISO-8859-1. Which command prints it as UTF-8?"
    right: iconv -f ISO-8859-1 -t UTF-8 old.txt
    wrong:
      - choice: iconv -t ISO-8859-1 -f UTF-8 old.txt
        why: "That converts the other way: `-f` is from and `-t` is to."
      - choice: iconv ISO-8859-1 UTF-8 old.txt
        why: Without options, the encodings are taken for file names.
      - choice: LC_ALL=en_US.UTF-8 cat old.txt
        why: "`cat` copies bytes, whatever the locale."
    explanation: "`iconv` converts from the encoding after `-f` to the one after `-t`. It writes to standard output and leaves the file as it is."
    proof:
      kind: works
      setup: printf 'caf\351\n' > old.txt
      output: café

  - id: utf8-bytes-of-accent
    type: fill
    level: 2
    prompt: The text is UTF-8, and its `é` is the single character U+00E9. What number does this print?
    code: printf 'café' | wc -c
    right: "5"
    wrong:
      - choice: "4"
        why: That is the number of characters, which `wc -m` counts.
    explanation: UTF-8 uses one byte for an ASCII character and two to four for any other. `é` takes two, where ISO-8859-1 needs one.
    proof: prints

  - id: iconv-illegal-sequence
    level: 2
    prompt: '`menu.txt` is valid UTF-8, yet this stops with "illegal input sequence". Which reason fits?'
    code: iconv -f UTF-8 -t ISO-8859-1 menu.txt
    choices: prose
    right: It holds a `€`, which the target lacks.
    wrong:
      - choice: It holds an `é`, which the target lacks.
        why: ISO-8859-1 has the accented letters of most Western European languages.
      - choice: It has Windows line endings.
        why: A carriage return exists in both encodings.
      - choice: Its last line has no newline.
        why: "`iconv` works on characters, not lines."
    explanation: ISO-8859-1 has only 256 codes, and the euro sign is not among them. Use ISO-8859-15, or add `//TRANSLIT` to the target to get an approximation.
    proof:
      kind: claims
      setup: echo '5 €' > menu.txt
      tests:
        €: iconv -f UTF-8 -t ISO-8859-1 menu.txt 2>&1 | grep -a 'illegal input'
        é: "! echo é | iconv -f UTF-8 -t ISO-8859-1"
        Windows: "! printf 'a\\r\\n' | iconv -f UTF-8 -t ISO-8859-1"
        no newline: "! printf a | iconv -f UTF-8 -t ISO-8859-1"

  - id: tz-for-one-command
    type: fill
    level: 1
    prompt: Which variable makes this one command show the time in Tokyo?
    code: ___=Asia/Tokyo date
    right: TZ
    wrong:
      - choice: LC_TIME
        why: That chooses how a time is written, not its zone.
    explanation: "`TZ` overrides the system's time zone for the processes that have it. Export it in `~/.profile` to give one user a different zone."
    proof:
      kind: works
      check: grep JST <<< "$output"

  - id: posix-tz-sign-reversed
    level: 3
    prompt: What does this print?
    code: TZ=UTC+3 date -d '2024-01-15 12:00 UTC' +%H:%M
    right: 09:00
    wrong:
      - choice: 15:00
        why: In `TZ` the sign is the reverse of everyday use.
      - choice: 12:00
        why: The value is a valid zone, so the time is converted.
      - choice: 12:03
        why: A bare offset counts hours.
    explanation: In a POSIX `TZ` value, the offset is what you add to local time to get UTC, so `+3` lies west of Greenwich. A name such as `Europe/Istanbul` avoids the trap.
    proof: prints

  - id: tzselect-changes-nothing
    level: 2
    prompt: Root answers all the questions of `tzselect` and picks Lisbon, but `date` still shows the old zone. Why?
    choices: prose
    right: It only prints the name of the zone.
    wrong:
      - choice: Its change takes effect at the next boot.
        why: It writes no setting, so a reboot changes nothing.
      - choice: It sets the zone of the hardware clock alone.
        why: The hardware clock stores no zone.
      - choice: It writes `/etc/timezone` but not `/etc/localtime`.
        why: It writes neither file.
    explanation: "`tzselect` helps you find the right name for `TZ`. To change the system's zone, give that name to `timedatectl set-timezone`."
    proof:
      kind: claims
      root: true
      tests:
        only prints: before=$(date +%z; cat /etc/timezone); yes 1 | tzselect -c +3843-00908 -n 1 2>/dev/null | grep -x Europe/Lisbon; [ "$before" = "$(date +%z; cat /etc/timezone)" ]
        It writes: yes 1 | tzselect -c +3843-00908 -n 1; grep Lisbon /etc/timezone

  - id: timedatectl-change-zone
    level: 1
    prompt: Which command sets the time zone of a systemd machine to Nairobi's?
    right: timedatectl set-timezone Africa/Nairobi
    wrong:
      - choice: timedatectl set-time Africa/Nairobi
        why: "`set-time` takes a date and time."
      - choice: localectl set-locale Africa/Nairobi
        why: A locale covers language and formats, not the zone.
      - choice: timedatectl list-timezones Africa/Nairobi
        why: That subcommand only lists names.
    explanation: "`timedatectl set-timezone` points `/etc/localtime` at the zone's file. `list-timezones` shows the names that it accepts."
    proof:
      kind: manual
      page: timedatectl(1)
      says:
        set-timezone: Set the system time zone

  - id: localtime-link-by-hand
    level: 2
    prompt: Without systemd's tools, which command makes Tokyo the zone that `date` uses for everybody?
    right: ln -sf /usr/share/zoneinfo/Asia/Tokyo /etc/localtime
    wrong:
      - choice: ln -sf /usr/share/zoneinfo/Asia/Tokyo /etc/timezone
        why: That file holds a name as text, and the C library does not read it.
      - choice: echo Asia/Tokyo > /etc/localtime
        why: This must be binary zone data. Writing through the link also ruins the old zone's file.
      - choice: echo TZ=Asia/Tokyo > /etc/timezone
        why: The file is not a list of variables, and `date` does not read it.
    explanation: The C library reads the rules of the local zone from `/etc/localtime`. It is normally a link to a file under `/usr/share/zoneinfo/`.
    proof:
      kind: works
      root: true
      check: '[ "$(env -u TZ date +%Z)" = JST ]'

  - id: debian-zone-name-file
    type: fill
    level: 1
    prompt: On Debian 12, which text file holds just the name of the system's zone, such as `Etc/UTC`? Give the full path.
    right: /etc/timezone
    wrong:
      - choice: /etc/localtime
        why: That leads to the zone's binary rules.
    explanation: "`/etc/timezone` records the name for the programs that look there. The rules that `date` follows come from `/etc/localtime`."
    proof:
      kind: works
      run: cat ___
      output: Etc/UTC

  - id: lc-numeric-decimal-comma
    level: 3
    prompt: Both locales are installed, and `LC_ALL` is unset. What does this print?
    code: |
      LANG=de_DE.UTF-8 LC_MONETARY=en_US.UTF-8 \
        env printf '%.2f\n' 3
    right: 3,00
    wrong:
      - choice: "3.00"
        why: "`LC_MONETARY` covers amounts of money only. Plain numbers follow `LC_NUMERIC`."
      - choice: $3.00
        why: "`printf` never adds a currency sign."
      - choice: "3"
        why: "`%.2f` always gives two decimal places."
    explanation: "`LC_NUMERIC` is unset, so it falls back to `LANG`, and German writes a decimal comma. That can break a script whose output another program reads."
    proof: prints

  - id: encodings-that-extend-ascii
    type: multiple
    level: 2
    prompt: A file holds only plain ASCII. In which of these encodings does the same text have exactly the same bytes?
    right:
      - UTF-8
      - ISO-8859-1
    wrong:
      - choice: UTF-16
        why: It uses at least two bytes for every character.
      - choice: UTF-32
        why: It uses four bytes for every character.
    explanation: ASCII defines 128 characters, and both UTF-8 and the ISO-8859 family keep their one-byte codes. UTF-8, UTF-16 and UTF-32 are different ways to store Unicode.
    proof:
      kind: works
      setup: echo 'Plain text 123' > a
      run: iconv -f ASCII -t ___ a > b
      check: cmp a b

  - id: locale-name-territory
    level: 1
    prompt: In the locale name `pt_BR.UTF-8`, what does `BR` give?
    choices: prose
    right: The country whose conventions are followed.
    wrong:
      - choice: The language in which messages appear.
        why: That is `pt`, Portuguese.
      - choice: The time zone of the clock.
        why: Zones are set apart from locales.
      - choice: The layout of the keyboard.
        why: Keyboard layouts are a separate setting.
    explanation: A locale's name is a language, a territory and an encoding. The territory tells Brazilian spelling and currency from those of `pt_PT`.
    proof: none

  - id: missing-locale-falls-back
    level: 3
    prompt: "`locale -a` lists no French locale, and the system's default is German. What does this print?"
    code: LC_ALL=fr_FR.UTF-8 date -d 2024-03-13 +%A
    choices: prose
    right: "`Wednesday`, from the C locale."
    wrong:
      - choice: "`mercredi`, from built-in French names."
        why: The names come from locale data, which is not installed.
      - choice: "`Mittwoch`, from the default locale."
        why: "`LC_ALL` still hides the other variables, even when its locale is missing."
      - choice: No day at all, as `date` fails.
        why: "`date` carries on without the locale."
    explanation: A program that cannot load the requested locale stays in the C locale. On Debian, enable it in `/etc/locale.gen` and run `locale-gen`.
    proof:
      kind: claims
      setup: export LANG=de_DE.UTF-8; day=$(env LC_ALL=fr_FR.UTF-8 date -d 2024-03-13 +%A)
      tests:
        Wednesday: '[ "$day" = Wednesday ]'
        mercredi: '[ "$day" = mercredi ]'
        Mittwoch: '[ "$day" = Mittwoch ]'
        No day: '[ -z "$day" ]'

  - id: garbled-accent-diagnosis
    level: 2
    prompt: A program shows the word `café` from a file as `cafÃ©`. What has happened?
    choices: prose
    right: UTF-8 text was read as ISO-8859-1.
    wrong:
      - choice: ISO-8859-1 text was read as UTF-8.
        why: The single byte of `é` would be invalid there, giving an error or a replacement mark.
      - choice: UTF-16 text was read as ISO-8859-1.
        why: The `é` would survive, but every letter would have a NUL byte beside it.
      - choice: UTF-8 text was read as ASCII.
        why: ASCII has neither `Ã` nor `©`.
    explanation: UTF-8 stores `é` as two bytes, and ISO-8859-1 takes each byte for a character. The file is sound, so tell the program the right encoding.
    proof:
      kind: claims
      setup: misread() { echo café | iconv -f UTF-8 -t "$1" | iconv -f "$2" -t UTF-8 | grep -ax 'cafÃ©'; }
      tests:
        UTF-8 text was read as ISO: misread UTF-8 ISO-8859-1
        read as UTF-8: misread ISO-8859-1 UTF-8
        UTF-16: misread UTF-16 ISO-8859-1
        ASCII: misread UTF-8 ASCII
