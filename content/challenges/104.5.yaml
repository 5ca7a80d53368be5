objective: 104.5
challenges:
  - id: make-scripts-executable
    level: 2
    title: Make the scripts runnable
    prompt: Give the owner permission to execute every regular file under `tools` whose name ends in `.sh`, at any depth. Change no other permission.
    setup: |
      deep=tools/$(word)
      mkdir -p "$deep"
      for name in "tools/$(word).sh" "$deep/$(word).sh" "$deep/$(word) $(word).sh" "tools/$(word).txt"; do
        echo "echo $(word)" > "$name"
        chmod "$(pick 600 640 644)" "$name"
      done
    compare: modes
    hints:
      - A symbolic mode such as `u+x` changes one bit and leaves the rest.
      - "`find` can run a command on what it finds, with `-exec`."
    solutions:
      - find tools -type f -name '*.sh' -exec chmod u+x {} +
      - shopt -s globstar; chmod u+x tools/**/*.sh
    wrong:
      - chmod u+x tools/*.sh
      - chmod -R u+x tools
      - find tools -name '*.sh' -exec chmod +x {} +
    explanation: A numeric mode sets every bit, and a bare `+x` is for everyone that the umask allows. `u+x` adds the one bit that was asked for, and `find` picks the files at every depth.
