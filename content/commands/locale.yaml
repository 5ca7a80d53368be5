- command: date
  summary: Show the date and time in any format, or set the clock
  examples: |
    # Show the current date and time
    or: what day or time is it now
    date

    # Print the date in a chosen format
    or: today as YYYY-MM-DD; hours and minutes
    date '+%F %H:%M'

    # Put today's date in a file name
    or: timestamped backup
    cp -v README "README-$(date +%F)"

    # Work out a past or future date
    or: yesterday or tomorrow; add or subtract days
    date -d '10 days ago' +%F

    # Get the current Unix timestamp
    or: seconds since the epoch
    date +%s

    # Convert a Unix timestamp to a date
    or: epoch seconds to readable UTC
    date -u -d @1710147600

    # Show the time in another time zone
    or: what time is it in Tokyo
    TZ=Asia/Tokyo date

    # Set the system clock by hand
    or: change the date and time
    needs: kernel
    sudo date -s '2025-03-11 09:00'
  pitfalls: |
    `%m` is the month and `%M` the minute. The format starts with `+`, and needs quotes if it has spaces.
    In a crontab, write each `%` as `\%`.
  related: timedatectl, hwclock, cal
  objectives: 107.3, 108.1

- command: cal
  summary: Show a calendar
  examples: |
    # Show this month's calendar
    or: days of the month
    cal

    # Show the calendar for a given month
    or: which weekday a date falls on
    cal 2 2024

    # Show last month, this month and next
    or: three months
    cal -3

    # Show the calendar for a whole year
    or: all twelve months
    cal 2025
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
    or: which locale and encoding am I using
    locale

    # List the installed locales
    or: available languages
    locale -a

    # Run a command in another language
    or: change the locale once; German dates
    LC_ALL=de_DE.UTF-8 date

    # Make a script sort the same way everywhere
    or: plain C or POSIX locale; byte order
    LC_ALL=C sort data/fruit.txt

    # Show the character encoding in use
    or: is the terminal UTF-8
    locale charmap

    # Change the system's language
    or: set the default locale permanently
    needs: systemd
    sudo localectl set-locale LANG=en_US.UTF-8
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
    or: change encoding from Latin-1; fix garbled accents
    before: printf 'caf\xe9\n' > old.txt
    iconv -f ISO-8859-1 -t UTF-8 old.txt

    # Remove the accents from text
    or: transliterate Unicode to plain ASCII
    echo 'crème brûlée' | iconv -f UTF-8 -t ASCII//TRANSLIT

    # Convert a UTF-16 file from Windows
    or: Unicode text with null bytes
    before: iconv -t UTF-16 notes/poem.txt > wide.txt
    iconv -f UTF-16 -t UTF-8 wide.txt

    # List the known character encodings
    or: supported charsets
    iconv -l | head
  pitfalls: |
    It does not detect the encoding, and a wrong `-f` gives nonsense. `file -i` makes a guess.
    Never redirect onto the input file: that empties it.
  related: locale, file, tr
  objectives: 107.3
