objective: 110.3
challenges:
  - id: make-an-ssh-key-pair
    level: 1
    title: Make an SSH key pair
    prompt: Make an Ed25519 key pair with no passphrase, as `deploy_key` and `deploy_key.pub` in this directory. The public key's comment must be the text in `comment.txt`. Nobody is there to answer questions, so give everything as options.
    setup: echo "$(person)@$(word) for deploys" > comment.txt
    inspect: |
      about 'The file deploy_key.pub'; read -r type public comment 2>/dev/null < deploy_key.pub; [ -n "$type" ] && echo present || { echo missing; exit; }
      about 'The type of the key'; echo "$type"
      about 'The comment of the public key'; echo "$comment"
      about 'The private key deploy_key'
      read -r _ private _ < <(ssh-keygen -y -P '' -f deploy_key 2>/dev/null)
      if [ -z "$private" ]; then echo 'missing, or unreadable without a passphrase'
      elif [ "$private" = "$public" ]; then echo 'the partner of deploy_key.pub, with no passphrase'
      else echo 'from another pair'; fi
    hints:
      - "`ssh-keygen` takes the type with `-t`, the file with `-f` and the comment with `-C`."
      - "`-N ''` gives an empty passphrase."
    solutions:
      - ssh-keygen -t ed25519 -N '' -f deploy_key -C "$(cat comment.txt)"
      - ssh-keygen -q -t ed25519 -N '' -f deploy_key && ssh-keygen -c -f deploy_key -C "$(<comment.txt)"
    wrong:
      - ssh-keygen -t ecdsa -N '' -f deploy_key -C "$(cat comment.txt)"
      - ssh-keygen -t ed25519 -N '' -f deploy_key -C $(cat comment.txt)
    breaks:
      key pair: ssh-keygen -t ed25519 -N '' -f deploy_key -C "$(cat comment.txt)"; ssh-keygen -t ed25519 -N '' -f other; mv other deploy_key
      with no passphrase: ssh-keygen -t ed25519 -N secret -a 1 -f deploy_key -C "$(cat comment.txt)"
      as deploy_key and deploy_key.pub: ssh-keygen -t ed25519 -N '' -f deploy -C "$(cat comment.txt)"
      the text in comment.txt: ssh-keygen -t ed25519 -N '' -f deploy_key -C comment.txt
    explanation: "`-f` names the private key, and the public one gets `.pub` added. Only the public one goes to servers. Its comment has no effect on logging in, but tells keys apart in `authorized_keys`."

  - id: forget-a-hashed-host-key
    level: 2
    title: Forget an old host key
    prompt: The server named in `rebuilt.txt` was reinstalled and has new keys. Remove all its entries from the file `known_hosts` in this directory, where names are hashed. Keep the entries of every other host. A backup file may be left.
    setup: |
      host=$(word).example.test
      for name in "$host" "old-$host" "$host" "$(word).example.test"; do
        echo "$name ssh-ed25519 AAAAC3NzaC1lZDI1NTE5AAAAIA$(number 100000 999999)xJ4mQk7TzP0vB8nR2wYc5LhD9sGf3UeK6aVo"
      done | shuffled > known_hosts
      ssh-keygen -q -H -f known_hosts &>/dev/null
      rm known_hosts.old
      echo "$host" > rebuilt.txt
    inspect: |
      about 'The number of entries for the rebuilt server'; ssh-keygen -F "$(<rebuilt.txt)" -f known_hosts 2>/dev/null | grep -vc '^#'
      about 'The list of keys in known_hosts'; awk 'NF && !/^#/ { print $2, $3 }' known_hosts | sort
    hints:
      - "`grep` cannot find a hashed name, but `ssh-keygen -F` can."
      - "`ssh-keygen -R` removes a host, and `-f` says from which file."
    solutions:
      - ssh-keygen -R "$(cat rebuilt.txt)" -f known_hosts
      - ssh-keygen -F "$(<rebuilt.txt)" -f known_hosts > /tmp/stale; grep -vxFf /tmp/stale known_hosts > /tmp/kept; cp /tmp/kept known_hosts
    wrong:
      - sed -i "/$(cat rebuilt.txt)/d" known_hosts
      - ssh-keygen -R "$(cat rebuilt.txt)"
      - ": > known_hosts"
    breaks:
      all its entries: sed -i "$(ssh-keygen -F "$(cat rebuilt.txt)" -f known_hosts | awk 'NR == 1 { print $NF }')d" known_hosts
      Keep the entries of every other host: ssh-keygen -R "$(cat rebuilt.txt)" -f known_hosts; ssh-keygen -R "old-$(cat rebuilt.txt)" -f known_hosts
    explanation: Each hashed entry has its own salt, so one name looks different on every line. `ssh-keygen -R` hashes the name with each salt and drops the matches. Emptying the file would throw away the protection for every other host.
