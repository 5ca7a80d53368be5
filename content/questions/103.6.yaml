objective: 103.6
questions:
  - id: nice-default-adjustment
    level: 1
    prompt: Alone, `nice` prints the current niceness. In a shell whose niceness is 0, what does this print?
    code: nice nice
    right: "10"
    wrong:
      - choice: "0"
        why: Given a command, `nice` changes the niceness even when no amount is named.
      - choice: "19"
        why: That is the greatest niceness there is. It takes `nice -n 19`.
      - choice: "-10"
        why: A negative niceness is a higher priority, which by default only root may ask for.
    explanation: Without `-n`, `nice` adds 10 to the niceness of the command it runs. The scale goes from -20 to 19, and a nicer process gets less of a busy CPU.
    proof: prints
