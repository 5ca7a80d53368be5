- command: date
  summary: Show the date and time in any format, or set the clock
  examples: |
    # Show the current date and time
    or: what day or time is it now; print today's date; check the clock; display the system time; see the date; what time is it; what day is it today; command for the date and time; check the date; get the current date
    date

    # Print the date in a chosen format
    or: today as YYYY-MM-DD; hours and minutes; format the date; custom date output; today's date as YYYY-MM-DD; date as year, month and day; format the output of date; show only the time as hours and minutes
    date '+%F %H:%M'

    # Put today's date in a file name
    or: timestamped backup; date in a backup's name; add a timestamp to a filename; name a log by day; name a backup with the date
    cp -v README "README-$(date +%F)"

    # Work out a past or future date
    or: yesterday or tomorrow; add or subtract days; date N days ago; relative dates; what day was it 100 days ago; date a week from now; subtract days from today
    date -d '10 days ago' +%F

    # Get the current Unix timestamp
    or: seconds since the epoch; epoch time now; unix time in bash; current time as a number; get the epoch time
    date +%s

    # Convert a Unix timestamp to a date
    or: epoch seconds to readable UTC; what date is this timestamp; unix time to human; decode an epoch value; convert epoch to a readable date
    date -u -d @1710147600
    fill: number=1710147600

    # Show the time in another time zone
    or: what time is it in Tokyo; world clock; date for a different timezone; current time in another city
    TZ=Asia/Tokyo date

    # Set the system clock by hand
    or: change the date and time; correct the system time manually; set the date; adjust the clock with a command
    needs: kernel
    sudo date -s '2025-03-11 09:00'

    # Get yesterday's date
    or: the day before today; previous day in a script; date minus one day; yesterday as YYYY-MM-DD; get yesterday in YYYYMMDD form
    date -d yesterday +%F

    # Add days to a given date
    or: date arithmetic; a date plus one week; what is 30 days after a day; next day of a date; add or subtract days from a date
    date -d '2024-03-11 + 30 days' +%F
    fill: number=30

    # Count the days between two dates
    or: difference of dates; days until a deadline; subtract dates in bash; how long ago was a date; get the difference between two dates
    echo $((($(date -ud 2024-12-25 +%s) - $(date -ud 2024-03-11 +%s)) / 86400))

    # Convert a date to a Unix timestamp
    or: date string to epoch; seconds for a given day; parse a date into a number; compare two dates in a script
    date -d '2024-03-11 09:00' +%s

    # Convert a date to another format
    or: reformat a date string; change YYYY-MM-DD to DD/MM/YYYY; parse and print a date; day month year order; reformat a date
    date -d 2024-03-11 +%d/%m/%Y

    # Store the date in a variable
    or: current date in a script; timestamp variable; save today as a string; YYYYMMDD for names; get the current time in a script
    now=$(date +%Y%m%d-%H%M%S)
    after: echo "$now"

    # Get the time in milliseconds
    or: epoch millis; sub-second timestamp; high precision time; nanoseconds from date
    date +%s%3N

    # Print the time in UTC, in ISO 8601 form
    or: ISO timestamp; current GMT time; RFC 3339 date for an API; Zulu time; show the date in UTC
    date -u +%FT%TZ

    # Get the day of the week
    or: weekday name; is today Monday; what day was a date; weekday number in a script; get the weekday
    date '+%A %u'

    # Get the week number
    or: calendar week; ISO week of the year; which week is it; day of the year
    date '+week %V, day %j'

    # Get the last day of the month
    or: end of this month; how many days in the month; month end date; final day in a script
    date -d "$(date +%Y-%m-01) + 1 month - 1 day" +%F

    # Get the previous month
    or: last month's name or number; month before this one; year and month for a report; date minus one month
    date -d "$(date +%Y-%m-15) - 1 month" +%Y-%m

    # Show a number of seconds as hours and minutes
    or: seconds to HH:MM:SS; format a duration; readable elapsed time; convert secs to a clock time
    before: s=3725
    printf '%02d:%02d:%02d\n' $((s / 3600)) $((s % 3600 / 60)) $((s % 60))

    # Convert a time from one time zone to another
    or: what is 9 am New York in my time; UTC to local time; meeting time across zones; translate a timezone
    date -d 'TZ="America/New_York" 2024-03-11 09:00'

    # Loop over a range of dates
    or: iterate day by day; list the dates of a period; for each day in a script; generate consecutive dates
    for i in {0..4}; do date -d "2024-03-11 + $i days" +%F; done

    # Check whether a date is valid
    or: validate a date string; is this a real day; test user input as a date; reject a bad date
    date -d 2024-02-30 > /dev/null 2>&1 || echo invalid
  pitfalls: |
    `%m` is the month and `%M` the minute. The format starts with `+`, and needs quotes if it has spaces.
    In a crontab, write each `%` as `\%`.
  related: timedatectl, hwclock, cal
  objectives: 107.3, 108.1

- command: cal
  summary: Show a calendar
  examples: |
    # Show this month's calendar
    or: days of the month; display a calendar; calendar in the terminal; view the current month; show a calendar
    cal

    # Show the calendar for a given month
    or: which weekday a date falls on; calendar of a specific month and year; look up a past month; see February's days
    cal 2 2024

    # Show last month, this month and next
    or: three months; cal with adjacent months; quarter view calendar; previous and next month
    cal -3

    # Show the calendar for a whole year
    or: all twelve months; yearly calendar; print a year's months; annual cal
    cal 2025
    fill: number=2025
  pitfalls: |
    `cal 12` is the year 12, not December. On Debian it comes in the package `ncal`.
  related: date
  objectives: basics

- command: locale
  summary: Show the language and regional settings, or those available
  fields: |
    LC_ALL :: Overrides all the others
    LC_TIME, LC_NUMERIC, LC_COLLATE… :: One matter each: dates, numbers, sort order
    LANG :: The default for whatever is not set
  examples: |
    # Show the current language and region settings
    or: which locale and encoding am I using; check LANG; print locale variables; what is the system language
    locale

    # List the installed locales
    or: available languages; which locales exist; show generated locales; is en_US.UTF-8 installed
    locale -a

    # Run a command in another language
    or: change the locale once; German dates; temporary language for a program; set LANG for one command
    LC_ALL=de_DE.UTF-8 date

    # Make a script sort the same way everywhere
    or: plain C or POSIX locale; byte order; sort order differs between machines; LC_ALL=C
    LC_ALL=C sort data/fruit.txt

    # Show the character encoding in use
    or: is the terminal UTF-8; current charset; check the system encoding; which character set does my locale use
    locale charmap

    # Change the system's language
    or: set the default locale permanently; switch Linux to English; update LANG for all users; configure the system locale; change the locale
    needs: systemd
    sudo localectl set-locale LANG=en_US.UTF-8

    # Generate a missing locale
    or: setting locale failed; cannot change locale warning; add a language such as en_US.UTF-8; fix perl locale warnings; fix locale errors
    needs: system
    sudo dpkg-reconfigure locales
    note: Mark the locale with Space, press Enter, and log in again.

    # Show a command's messages in English
    or: force English output; untranslated error messages; run a program in the default language; English for a bug report
    LC_ALL=C ls -l notes
  pitfalls: |
    "Cannot set LC_ALL" means that the locale has not been generated. On Debian, run `sudo dpkg-reconfigure locales`.
    Changing `LANG` does nothing while `LC_ALL` is set.
  related: iconv, date, sort
  objectives: 107.3
  keywords: i18n, internationalisation, localisation

- command: iconv
  summary: Convert text from one character encoding to another
  examples: |
    # Convert a file to UTF-8
    or: change encoding from Latin-1; fix garbled accents; recode a text file; Windows-1252 to UTF-8; a file is in a weird encoding and I need UTF8; change the encoding of a text file; Latin-1 or Windows-1252 to UTF-8; fix garbled accents in a file
    before: printf 'caf\xe9\n' > old.txt
    iconv -f ISO-8859-1 -t UTF-8 old.txt
    fill: file=old.txt

    # Remove the accents from text
    or: transliterate Unicode to plain ASCII; strip diacritics; convert UTF-8 to ASCII; replace accented letters
    echo 'crème brûlée' | iconv -f UTF-8 -t ASCII//TRANSLIT

    # Convert a UTF-16 file from Windows
    or: Unicode text with null bytes; UTF-16 to UTF-8; grep cannot read a Windows text file; recode UCS-2
    before: iconv -t UTF-16 notes/poem.txt > wide.txt
    iconv -f UTF-16 -t UTF-8 wide.txt
    fill: file=wide.txt

    # List the known character encodings
    or: supported charsets; which encodings can iconv use; names of character sets; available code pages
    iconv -l | head
  pitfalls: |
    It does not detect the encoding, and a wrong `-f` gives nonsense. `file -i` makes a guess.
    Never redirect onto the input file: that empties it.
  related: locale, file, tr
  objectives: 107.3
