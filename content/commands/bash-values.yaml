- idea: variables, variable, environment variables, PATH
  summary: Named values in the shell; exported ones form the environment of its programs
  fields: |
    name=value :: Set it; `$name` or `${name}` reads it
    $0, $1, $2… :: The script's name, and its arguments
    $#, "$@" :: How many arguments; all of them, each kept whole
    $?, $$, $! :: The last status; this shell's PID; the last background PID
    PATH :: The directories searched for commands, with colons between
    HOME, USER, PWD, PS1 :: Your home, your name, the current directory, the prompt
  examples: |
    # Set a variable and use it
    or: assign or store a value; define a variable in bash; declare a string; create a shell variable; declare a variable in Bash; assign a value to a name; how variables work in a script
    city='New York'
    echo "Welcome to $city"

    # Store the output of a command in a variable
    or: capture a result; command substitution; assign a command's result to a variable; save output as a value; put the result of a command into a var; capture output in a variable; assign what a command prints to a variable; save the result for later in a script
    lines=$(wc -l < logs/app.log)
    after: echo "$lines"

    # Use the arguments given to a script
    or: positional parameters; count them; read $1 and $2; access command-line parameters
    before: set -- red green
    echo "$# arguments, the first is $1"

    # Join a variable to other text
    or: concatenate strings; braces around a variable name; put letters straight after a variable; interpolate a variable in a string
    before: name=report
    echo "${name}_final.txt"

    # Use a variable whose name is in another variable
    or: indirect expansion; dynamic variable names; variable variables; look up a value by name; use a dynamic variable name
    before: name=HOME
    echo "${!name}"

    # Show the directories on the PATH
    or: print my path one per line; where does the shell look for commands; view the search path; check what is in PATH; what is in my PATH; print the PATH; see the value of PATH
    echo "${PATH//:/$'\n'}"

    # Remove a directory from the PATH
    or: delete a path entry; take a folder out of the search path; undo adding to PATH; clean up PATH
    PATH=$(tr ':' '\n' <<< "$PATH" | grep -vxF /usr/games | paste -sd:)
    after: echo "$PATH"
    fill: dir=/usr/games

    # Repair a broken PATH
    or: every command is not found; reset PATH to the default; ls and sudo stopped working after editing bashrc; restore the search path
    export PATH=/usr/local/sbin:/usr/local/bin:/usr/sbin:/usr/bin:/sbin:/bin
    after: echo "$PATH"
    note: This mends the current shell. Then correct the line in `~/.bashrc` or `~/.profile` that set it.

    # Set JAVA_HOME
    or: point JAVA_HOME at the JDK; java home is not set; define the Java path permanently; find where Java is installed
    needs: package
    echo "export JAVA_HOME=$(dirname "$(dirname "$(readlink -f "$(command -v javac)")")")" >> ~/.profile

    # Get the process ID of the current shell
    or: PID of my script; dollar dollar; own process number; which pid is this terminal's shell; get my script's own PID
    echo $$

    # Use a command's output as an argument
    or: command substitution; nest one command in another; backticks; insert a result into a string; use one command's result inside another; nest commands
    echo "Today is $(date +%A)"

    # Keep a variable that is set inside a pipe
    or: variable is empty after a while loop; subshell loses my value; lastpipe; counter resets after piping
    shopt -s lastpipe
    after: echo hello | read -r word; echo "$word"
    note: This works in scripts. At the prompt, feed the loop with `< <(command)` instead.

    # List the variables whose names start alike
    or: variables by prefix; search environment variable names; all vars beginning with a word; find a variable
    echo "${!BASH@}"

    # Swap the values of two variables
    or: exchange variables; switch a and b; trade two values; swap in bash
    before: a=1 b=2
    tmp=$a; a=$b; b=$tmp
    after: echo "$a $b"

    # Count the lines in a variable
    or: number of lines in a string; how many results are stored; wc on a variable; line count of captured output
    before: text=$(ls data)
    wc -l <<< "$text"

    # Let programs find a shared library in another directory
    or: set LD_LIBRARY_PATH; add a library folder for one session; run with a local .so; library search path variable
    export LD_LIBRARY_PATH="$HOME/lib${LD_LIBRARY_PATH:+:$LD_LIBRARY_PATH}"
    after: echo "$LD_LIBRARY_PATH"
  pitfalls: |
    No spaces round `=`: `x = 1` runs a command named `x`.
    Programs see a variable only after `export`.
  related: export, env, expansion, quoting
  objectives: 103.1, 105.1, 105.2

- idea: expansion, parameter expansion, substitution
  summary: What the shell replaces in a command before running it
  fields: |
    {a,b}, {1..3} :: One word for each item
    ~ :: Your home directory
    $(cmd), $((1 + 2)) :: A command's output; the result of a sum
    ${v:-x}, ${#v} :: The value, or `x` if it is empty; its length
    ${v#pat}, ${v%pat} :: Without the shortest match at the start; at the end. Double the sign for the longest
    ${v/a/b}, ${v:2:3} :: With the first `a` replaced; three characters after the first two
  examples: |
    # Use a default when a variable is not set
    or: fallback value; default value for a variable; if empty use something else; colon dash expansion; give a variable a default value; fall back if a variable is unset; set a variable only if it is unset
    echo "${EDITOR:-nano}"

    # Split a file name into its base and extension
    or: strip or get the suffix in Bash; separate name and extension; filename and suffix from a variable; parse a file name in a script
    before: f=report.txt
    echo "${f%.*}" "${f##*.}"

    # Replace text inside a variable
    or: substitute in a string; string replace in bash; change all occurrences in a variable; swap characters in a value; replace part of a variable; substitute in a string in Bash; swap a substring; remove a substring from a variable
    before: title='my summer photos'
    echo "${title// /-}"

    # Get the length of a string, or part of it
    or: substring of a variable; extract part of a string by index; slice and measure text; offset and length expansion
    before: day=2024-03-11
    echo "${#day}" "${day:0:4}"

    # Change the case of a variable
    or: uppercase or lowercase a string; convert a value's letters; caret and comma expansions; switch a string's case
    before: word=Linux
    echo "${word^^}" "${word,,}"

    # Generate a series of names
    or: brace expansion; expand a range in curly braces; list combinations of words; sequence of letters or numbers
    echo photo-{01..03}.{jpg,png}
  pitfalls: |
    Braces come first, then `~` and the `$` forms, then splitting into words, then globs. So `{1..$n}` fails, and a `*` in an unquoted variable matches files.
  related: variables, quoting, globs, arithmetic
  objectives: 103.1, 105.2, expansion

- idea: arithmetic
  summary: Sums with whole numbers, in the shell itself
  fields: |
    $((…)) :: Is replaced by the result
    ((…)) :: Succeeds if the result is not 0 (Bash)
    + - * / % ** :: Add, subtract, multiply, divide, remainder, power
  examples: |
    # Do a calculation in the shell
    or: add, multiply or divide numbers; maths; integer arithmetic in bash; evaluate an expression; do maths in Bash; add, subtract or multiply numbers; use the terminal as a calculator; calculator in the terminal; do arithmetic; add two numbers
    echo $((7 * 6)) $((17 / 5)) $((17 % 5))

    # Add one to a variable
    or: increment a counter; i++ in bash; increase a number in a loop; count up a variable; count up in a loop
    before: count=4
    count=$((count + 1))
    after: echo "$count"

    # Add two variables
    or: sum numbers in a script; addition in bash; subtract or multiply variables; store the result of a calculation
    before: a=7 b=5
    sum=$((a + b))
    after: echo "$sum"

    # Check whether a number is even or odd
    or: modulo in bash; remainder of a division; is it divisible; parity test; use modulo in Bash
    before: n=7
    if ((n % 2 == 0)); then echo even; else echo odd; fi

    # Work out a percentage
    or: percent of a total in bash; ratio with decimals; division gives zero; calculate a share; calculate a percentage
    before: part=37 total=120
    awk -v p="$part" -v t="$total" 'BEGIN {printf "%.1f%%\n", 100 * p / t}'

    # Compare two decimal numbers
    or: floating-point comparison in bash; integer expression expected with a decimal; is a float greater than another; test non-integer values; compare floats
    before: load=2.5
    if awk -v n="$load" 'BEGIN {exit !(n > 1.5)}'; then echo high; fi

    # Check whether a number is in a range
    or: between two values; greater than and less than; within limits; validate bounds in a script
    before: n=42
    if ((n >= 1 && n <= 100)); then echo inside; fi

    # Convert hexadecimal or binary to decimal
    or: hex to dec; binary to a number; read a value in another base; octal to decimal; convert hex to decimal
    echo $((16#ff)) $((2#1010))

    # Calculate with a number that has leading zeros
    or: value too great for base; 08 and 09 fail in arithmetic; strip leading zeros; force base ten
    before: month=08
    echo $((10#$month + 1))

    # Round a decimal to a whole number
    or: float to integer; drop the decimals; nearest integer in bash; convert 3.7 to an int; round a number
    printf '%.0f\n' 3.7

    # Get a random number in a script
    or: use RANDOM; random integer between 1 and 100; pick a number by chance in bash; random delay value; random number
    echo $((RANDOM % 100 + 1))
    fill: number=100

    # Raise a number to a power
    or: exponent in bash; square a number; two to the tenth; power operator
    echo $((2 ** 10))

    # Get the absolute value of a number
    or: drop the minus sign; abs in bash; make a negative number positive; magnitude of a difference
    before: n=-7
    echo $((n < 0 ? -n : n))

    # Print a number with thousands separators
    or: add commas to a number; group digits; format 1000000 readably; pretty large numbers
    LC_ALL=en_US.UTF-8 numfmt --grouping 1234567
    fill: number=1234567

    # Compare two version numbers
    or: is one version newer; check a minimum version in a script; semantic version comparison; dotted version test; compare two version numbers in a script; is one version newer than another; version comparison in bash; check for a minimum version; compare dotted versions
    dpkg --compare-versions 1.10 gt 1.9 && echo newer
  pitfalls: |
    There are no fractions: `7 / 2` is 3. Use `bc` or `awk`.
    A leading zero means octal, so `08` is an error. Write `10#08`.
  related: bc, expansion, test
  objectives: 105.2, scripting

- idea: arrays, array
  summary: Bash variables that hold a list of values
  fields: |
    a=(x y), a+=(z) :: Create; add to the end
    ${a[0]}, ${a[-1]} :: The first element; the last
    "${a[@]}" :: All elements, each kept whole
    ${#a[@]}, ${!a[@]} :: How many there are; their indexes or keys
  examples: |
    # Loop over the elements of an array
    or: iterate through a list variable; for each item of an array; go through an array of strings; foreach in bash; for each item in a list variable; iterate over an array
    cities=(Oslo 'New York')
    for c in "${cities[@]}"; do echo "$c"; done

    # Add to an array and count its elements
    or: append; length of a list; push an element; add an item to a bash array; append to an array; push an item onto an array
    before: cities=(Oslo Lima)
    cities+=(Pune)
    echo "${#cities[@]}"

    # Create an array
    or: declare a list in bash; define an array of strings; store several values in a variable; initialise an empty array; use arrays in Bash; array syntax; make a list variable; declare a list of values
    fruit=(apple 'passion fruit' fig)
    after: declare -p fruit

    # Get one element of an array
    or: access an array by index; first item of a list; last element of an array; nth value in a bash array; get the first or last item of an array
    before: fruit=(apple pear fig)
    echo "${fruit[0]}" "${fruit[-1]}"
    note: The first element is number 0, and -1 is the last.

    # Print all the elements of an array
    or: echo a whole array; show an array one item per line; only the first element prints; dump a list variable
    before: fruit=(apple pear fig)
    printf '%s\n' "${fruit[@]}"

    # Get the length of an array
    or: number of elements in a list; array size in bash; count array items; check if an array is empty; count the items in an array
    before: fruit=(apple pear fig)
    echo "${#fruit[@]}"

    # Check whether an array contains a value
    or: is an item in a list; array membership test; in_array for bash; search an array for a string; check if an item is in a list
    before: fruit=(apple pear fig)
    printf '%s\n' "${fruit[@]}" | grep -qxF pear && echo yes

    # Loop over an array with its indexes
    or: iterate with index and value; enumerate a list; walk two arrays in parallel; position of each element
    before: fruit=(apple pear fig)
    for i in "${!fruit[@]}"; do echo "$i: ${fruit[i]}"; done

    # Join an array into a string
    or: implode with commas; array to a delimited list; concatenate array elements; convert a list to one line; join array items with commas
    before: fruit=(apple pear fig)
    (IFS=,; echo "${fruit[*]}")

    # Get a slice of an array
    or: part of a list; subarray; all elements but the first; range of array items
    before: fruit=(apple pear fig plum)
    echo "${fruit[@]:1:2}"

    # Sort an array
    or: order a list variable; remove duplicates from an array; alphabetise array elements; unique sorted values in bash
    before: fruit=(pear apple fig apple)
    mapfile -t sorted < <(printf '%s\n' "${fruit[@]}" | sort -u)
    after: echo "${sorted[@]}"

    # Copy or merge arrays
    or: concatenate two arrays; duplicate a list; combine lists in bash; append one array to another
    before: a=(1 2) b=(3 4)
    both=("${a[@]}" "${b[@]}")
    after: echo "${both[@]}"

    # Put the files of a directory into an array
    or: list of file names in a variable; glob into an array; store ls output safely; array of matching files
    files=(data/*)
    after: declare -p files
    fill: dir=data

    # Loop over the keys and values of an associative array
    or: iterate a dictionary in bash; print a hash map; list the keys of a map; each key-value pair
    before: declare -A port=([ssh]=22 [http]=80)
    for key in "${!port[@]}"; do echo "$key=${port[$key]}"; done

    # Check whether an associative array has a key
    or: does a dictionary key exist; test a hash entry; map contains key; is an index set
    before: declare -A port=([ssh]=22)
    [[ -v port[ssh] ]] && echo yes

    # Pass an array to a function
    or: array as a function argument; give a list to a function; nameref parameter; pass by reference in bash
    before: fruit=(apple pear)
    show() { local -n list=$1; printf '%s\n' "${list[@]}"; }
    after: show fruit
    note: Call it with the array's name: `show fruit`.

    # Pick a random element of an array
    or: choose a random item from a list; random choice in bash; select one value by chance; draw from an array
    before: fruit=(apple pear fig)
    echo "${fruit[RANDOM % ${#fruit[@]}]}"

    # Build a command's arguments in a variable
    or: store options in an array; add flags conditionally; quotes in a variable do not work as arguments; construct a command line dynamically
    args=(-i -e 'timed out')
    grep "${args[@]}" logs/app.log
  pitfalls: |
    `$a` is only the first element. Arrays cannot be exported, and plain `sh` has none.
  related: declare, mapfile, for
  objectives: scripting-advanced
