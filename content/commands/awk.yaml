- command: awk, gawk
  summary: Split lines into fields, then filter, calculate and print them
  fields: |
    $1, $2, $NF :: The first, second and last field; `$0` is the whole line
    NR, NF :: The line's number, and how many fields it has
    test { action } :: The action runs on each line that passes the test
    BEGIN, END :: Run before the first line and after the last
  examples: |
    # Print chosen columns of text
    or: extract fields separated by spaces; show the first and ninth field; select multiple columns; print certain words of each line; only the second column; get the 2nd or third field of each line; print the first word of every line; extract a column from text; keep just one column; print a column; get a column; print the 3rd word of a line
    awk '{print $1, $9}' logs/access.log

    # Print the rows where a column passes a test
    or: filter a CSV by value; field greater than a number; awk with a condition; lines where a number exceeds a threshold; filter rows by a value; keep the lines where a field is greater than a number
    awk -F, 'NR > 1 && $4 >= 8' data/servers.csv

    # Add up a column of numbers
    or: sum or total of the values in a file; sum one number per line; total a field with awk; calculate a column's sum; sum the lines of a file by joining them with plus signs; total with paste and bc; quick sum of a list; add numbers using bc; sum a column; total of the numbers in a file; add all the values in one field
    awk '{sum += $1} END {print sum}' data/numbers.txt
    fill: file=data/numbers.txt

    # Work out the average of a column
    or: mean of values; calculate an average with awk; mean of a list of numbers; average a CSV field; calculate the mean of a column
    awk -F, 'NR > 1 {s += $5; n++} END {print s / n}' data/servers.csv

    # Print the last field of each line
    or: final word or column; last column with awk; rightmost field; get the end word of a line; last column; last word of each line
    awk '{print $NF}' notes/poem.txt

    # Remove duplicate lines and keep their order
    or: dedupe without sorting; unique lines in original order; drop repeats keeping the first; uniq on an unsorted file; remove duplicates but keep the original order
    awk '!seen[$0]++' data/fruit.txt
    fill: file=data/fruit.txt

    # Total a column for each value of another
    or: group by; subtotal per key; sum by category; aggregate a CSV
    awk -F, 'NR > 1 {t[$3] += $4} END {for (k in t) print k, t[k]}' data/servers.csv

    # Print the lines longer than a given length
    or: find long lines; lines over 80 characters; filter by line length; detect overlong lines
    awk 'length > 60' logs/app.log
    fill: number=60

    # Print one column of a command's output
    or: get the second field; pick the nth word of each line; extract a column separated by whitespace; only the first column of output; grab one field from the output of ps, df or ls; second word of a command's output
    ls -l data | awk '{print $5}'

    # Print columns split by a chosen separator
    or: awk with a delimiter; set the field separator; split on colons or commas in awk; parse a delimited file; change awk's delimiter; use a comma or colon as the field separator
    awk -F: '{print $1, $7}' /etc/passwd

    # Use a shell variable in awk
    or: pass a value into awk; awk does not see my variable; awk -v; give awk a parameter; pass a Bash variable to awk
    before: site=north
    awk -F, -v s="$site" '$3 == s' data/servers.csv

    # Print the rows where a column equals some text
    or: match a string in one field; grep in a specific column; select rows by column value; where clause for a CSV
    awk -F, '$2 == "web"' data/servers.csv
    fill: text=web

    # Print a column from the lines that match
    or: grep and awk in one; get a field of a matching line; search then extract a word; value from the line containing a pattern
    awk '/ERROR/ {print $2}' logs/app.log
    fill: text=ERROR

    # Find the largest and smallest number in a column
    or: maximum and minimum of a list; highest value in a file; lowest number; min and max with awk; get the max or min of a column
    awk 'NR == 1 {min = max = $1} $1 > max {max = $1} $1 < min {min = $1} END {print min, max}' data/numbers.txt

    # Swap two columns
    or: reorder fields; change the column order of a CSV; print columns in a different order; exchange the first and second field
    awk -F, -v OFS=, '{t = $1; $1 = $2; $2 = t; print}' data/servers.csv

    # Change the values in one column
    or: replace a field in a CSV; multiply a column; update a column with awk; edit only the nth field
    awk -F, -v OFS=, 'NR > 1 {$5 = $5 * 1024} {print}' data/servers.csv

    # Count the columns in a file
    or: number of fields per line; how many columns does a CSV have; count words on each line; find rows with missing fields; get the number of fields
    awk -F, '{print NF}' data/servers.csv | sort | uniq -c
    fill: file=data/servers.csv

    # Add a column to a CSV file
    or: append a field to every row; insert a calculated column; new column with awk; extend each record
    awk -F, -v OFS=, '{print $0, (NR == 1 ? "gb_per_core" : $5 / $4)}' data/servers.csv

    # Merge CSV files and keep one header
    or: combine csv files skipping repeated headers; concatenate tables; join many csv into one; append CSVs without the first line; combine several CSV files into one
    before: cp data/servers.csv data/more.csv
    awk 'NR == 1 || FNR > 1' data/*.csv > all.csv
    after: wc -l all.csv

    # Split a file by the value of a column
    or: one file per key; separate rows into files by field; partition a CSV; group lines into different files
    awk -F, 'NR > 1 {print > ($3 ".csv")}' data/servers.csv
    after: head *.csv

    # Remove rows that repeat the value of one column
    or: unique by field; dedupe on a key; keep the first row for each value; distinct by column
    awk -F, '!seen[$2]++' data/servers.csv

    # Show the log lines between two times
    or: filter a log by time range; entries from a given period; grep between timestamps; extract an hour of a log; log entries between 2pm and 3pm; cut a time range out of a log file
    awk '$2 >= "08:10" && $2 < "08:45"' logs/app.log

    # Turn rows into columns
    or: transpose a file; swap rows and columns; pivot a table; flip a matrix
    awk -F, '{for (i = 1; i <= NF; i++) r[i] = r[i] (NR > 1 ? "," : "") $i} END {for (i = 1; i in r; i++) print r[i]}' data/servers.csv

    # Print only the line after a match
    or: next line without the matching one; get the line below a pattern; value under a heading; line following a word
    awk 'found {print} {found = /timed out/}' logs/app.log
    fill: text=timed out

    # Print one field of one line
    or: value at a row and column; a single cell of a table; second line, third column; pick one value from output
    awk -F, 'NR == 2 {print $3}' data/servers.csv

    # Split on several separators in awk
    or: multiple delimiters; field separator as a regex; split on colon or space; more than one -F character
    awk -F '[ :]' '{print $2, $3}' logs/app.log

    # Look up values from one file in another
    or: match two files by a column with awk; NR==FNR; keep rows whose key is in a list; filter a CSV by IDs from a file; do a VLOOKUP between two files
    before: printf '%s\n' web1 db2 > wanted.txt
    awk -F, 'NR == FNR {want[$1]; next} $1 in want' wanted.txt data/servers.csv

    # Print a running total
    or: cumulative sum; add up as you go; accumulate a column line by line; rolling total with awk
    awk '{sum += $1; print $1, sum}' data/numbers.txt
    fill: file=data/numbers.txt

    # Use if and else in awk
    or: conditional output in awk; label rows by value; awk branch; print different text by a field
    awk '{if ($1 > 40) print $1, "high"; else print $1, "low"}' data/numbers.txt

    # Format columns with awk
    or: awk printf; align fields; decimals in awk output; fixed-width report
    awk -F, '{printf "%-10s %6s\n", $1, $4}' data/servers.csv

    # Find the median of a list of numbers
    or: middle value; 50th percentile; median with sort and awk; basic statistics of a column
    sort -n data/numbers.txt | awk '{a[NR] = $1} END {print (a[int((NR + 1) / 2)] + a[int(NR / 2) + 1]) / 2}'
    fill: file=data/numbers.txt

    # Edit a file in place with awk
    or: save awk's output to the same file; awk like sed -i; gawk inplace; overwrite with awk
    gawk -i inplace '!seen[$0]++' data/fruit.txt
    after: cat data/fruit.txt
    fill: file=data/fruit.txt

    # Read a CSV file that has commas inside quotes
    or: parse quoted csv fields; cut breaks on embedded commas; proper CSV splitting; FPAT in gawk
    echo 'web1,"Oslo, Norway",4' | gawk -v FPAT='[^,]*|"[^"]*"' '{print $2}'

    # Count the log lines for each hour
    or: requests per hour; group log entries by time; histogram of events; errors per minute or day
    awk '{print substr($2, 1, 2)}' logs/app.log | sort | uniq -c
  pitfalls: |
    Put the program in single quotes, or the shell replaces `$1`. Pass values in with `-v name="$value"`.
    `-F,` splits at every comma, even one inside a quoted CSV field.
  related: cut, sed, grep, sort
  objectives: text, 103.2
