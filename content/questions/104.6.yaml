objective: 104.6
questions:
  - id: links-after-removing-original
    level: 2
    prompt: What does this print?
    code: |
      echo data > original
      ln original hard
      ln -s original soft
      rm original
      for f in hard soft; do
        cat $f 2>/dev/null || echo gone
      done | xargs
    right: data gone
    wrong:
      - choice: gone gone
        why: "`rm` removes one name. The contents stay for as long as any hard link to them does."
      - choice: gone data
        why: It is the other way round. `ln -s` makes the link that depends on the original name.
      - choice: data data
        why: A symbolic link holds only a path, and nothing is at that path any more.
    explanation: A hard link is a second name for the same inode, as good as the first. A symbolic link points to a name, and dangles when that name goes.
    proof: prints
