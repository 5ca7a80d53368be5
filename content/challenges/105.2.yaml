objective: 105.2
challenges:
  - id: script-sum-arguments
    level: 2
    title: Add up the arguments
    prompt: Write a script that prints the sum of its arguments, which are whole numbers, or `0` if there are none. It is run once for each line of `calls.txt`, with that line as its arguments.
    setup: |
      for count in 2 0 "$(number 3 5)" 11; do
        for ((n = 0; n < count; n++)); do number -20 99; done | xargs
      done > calls.txt
      echo "$(number 1 9) $(number 10 99) $(number 1 9)" >> calls.txt
    run: while read -r line; do "$answer" $line </dev/null; done < calls.txt
    compare: order
    hints:
      - '`for n in "$@"` goes through the arguments, however many there are.'
      - Start a total at 0, and add to it inside `$(( ))`.
    solutions:
      - |
        total=0
        for n in "$@"; do total=$((total + n)); done
        echo "$total"
      - IFS=+; echo $((0 + ${*:-0}))
    wrong:
      - echo $(($1 + $2))
      - for n in "$@"; do total=$((total + n)); done; echo "$total"
    explanation: '`"$@"` stands for all the arguments, each as a word of its own. Setting the total to 0 first is what makes the script right when the loop never runs.'
