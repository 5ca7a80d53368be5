objective: 105.1
questions:
  - id: source-keeps-variables
    level: 2
    prompt: The executable script `vars.sh` holds the line `export STAGE=test`. Which command sets `STAGE` in your current shell?
    code: |
      ___
      echo "$STAGE"
    right: . ./vars.sh
    wrong:
      - choice: ./vars.sh
        why: The script runs in a child process, and its variables end with it.
      - choice: bash vars.sh
        why: This starts a new shell. `export` passes a variable down to children, never up to the parent.
      - choice: exec ./vars.sh
        why: "`exec` replaces your shell with the script, so when that ends there is no shell left."
    explanation: No process can change its parent's environment. The `.` builtin, also spelt `source`, has the current shell read the file's commands itself.
    proof:
      kind: works
      setup: printf '#!/bin/bash\nexport STAGE=test\n' > vars.sh && chmod +x vars.sh
      output: test
