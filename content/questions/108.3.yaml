objective: 108.3
questions:
  - id: alias-edit-needs-rebuild
    type: fill
    level: 1
    prompt: You have edited `/etc/aliases` on a Postfix server, but mail still follows the old entries. Which command, with no arguments, puts that right?
    right: newaliases
    wrong:
      - choice: mailq
        why: That only lists the queue.
    explanation: Postfix looks aliases up in an indexed copy of the file. `newaliases` rebuilds that copy, and no restart is needed.
    proof:
      kind: manual
      page: aliases(5)
      says:
        newaliases: rebuild the indexed file

  - id: user-forwards-own-mail
    type: fill
    level: 1
    prompt: Without root's help, you want your local mail sent on to another address. Which file in your home directory do you write it in?
    right:
      - ~/.forward
      - .forward
      - $HOME/.forward
      - ${HOME}/.forward
    wrong:
      - choice: .mailrc
        why: That configures the `mail` client, not delivery.
    explanation: The mail server reads `~/.forward` when it delivers to you. It holds addresses, and takes effect without `newaliases`.
    proof:
      kind: manual
      page: aliases(5)
      says:
        .forward: control delivery of their own mail

  - id: aliases-line-two-recipients
    level: 1
    prompt: Which line of `/etc/aliases` delivers mail for `support` to both Ana and Ben?
    right: "support: ana, ben"
    wrong:
      - choice: "ana, ben: support"
        why: The alias goes on the left, and its recipients on the right.
      - choice: support = ana, ben
        why: The separator is a colon.
      - choice: alias support ana ben
        why: That is the syntax of `~/.mailrc`, for one user's mail client.
    explanation: An alias is a name, a colon and a list of destinations separated by commas. The name need not be an account.
    proof:
      kind: manual
      page: aliases(5)
      says:
        aliases: "name: value1, value2"

  - id: aliases-pipe-to-program
    level: 2
    prompt: In `/etc/aliases`, which destination hands each message to the program `/usr/local/bin/ticket`?
    listing: "helpdesk: ___"
    right: "|/usr/local/bin/ticket"
    wrong:
      - choice: /usr/local/bin/ticket
        why: A bare path is a file to append the message to.
      - choice: :include:/usr/local/bin/ticket
        why: That reads a list of destinations from the file.
      - choice: ">/usr/local/bin/ticket"
        why: Shell redirection has no meaning in an alias.
    explanation: A destination can be an address, a file, a `|command` or an `:include:` list. A command gets the message on its standard input.
    proof:
      kind: manual
      page: aliases(5)
      says:
        "|": Mail is piped into command

  - id: aliases-include-list
    level: 3
    prompt: What does Postfix do with mail for `team`, given this line of `/etc/aliases`?
    listing: "team: :include:/etc/mail/team"
    choices: prose
    right: It delivers it to each address listed in that file.
    wrong:
      - choice: It appends the message to that file.
        why: That is what a bare path does.
      - choice: It adds that file's text to the message.
        why: The file holds destinations, not text to send.
      - choice: It accepts it only from senders in that file.
        why: Aliases choose recipients. They do not check senders.
    explanation: "`:include:` keeps a mailing list in a file of its own. The file is read at delivery, so editing it needs no `newaliases`."
    proof:
      kind: manual
      page: aliases(5)
      says:
        ":include:": destinations listed in the named file

  - id: show-mail-queue-commands
    type: multiple
    level: 2
    prompt: On a Postfix server, which commands list the messages that are waiting to be delivered?
    right:
      - mailq
      - sendmail -bp
    wrong:
      - choice: sendmail -q
        why: That tries to deliver the queue.
      - choice: sendmail -bi
        why: That rebuilds the alias database.
    explanation: "`mailq` is the same as `sendmail -bp`. It shows each message's ID, sender and recipients, and why the last attempt failed."
    proof:
      kind: manual
      page: sendmail(1)
      says:
        mailq: List the mail queue
        -bp: List the mail queue

  - id: retry-queued-mail
    level: 2
    prompt: The network is back after an outage. Which command makes Postfix try all its queued mail now?
    right: postqueue -f
    wrong:
      - choice: postqueue -p
        why: That only prints the queue.
      - choice: postsuper -d ALL
        why: That deletes all the queued mail.
      - choice: postfix check
        why: That checks files and permissions.
    explanation: Deferred mail is retried by itself, at growing intervals. `postqueue -f`, like `sendmail -q`, asks for an attempt at once.
    proof:
      kind: manual
      page: postqueue(1)
      says:
        -f: attempt to deliver all queued mail

  - id: mail-subject-option
    type: fill
    level: 1
    prompt: Which short option gives this message its subject?
    code: df -h | mail ___ 'Disk report' root
    right: -s
    explanation: "`mail` takes the body from standard input and the recipients as operands. Quote the subject, or its second word becomes a recipient."
    proof:
      kind: manual
      page: mail(1)
      says:
        -s: Specify subject

  - id: mail-file-as-body
    level: 1
    prompt: Which command sends the text of `report.txt` to Ana as the body of a message?
    right: mail -s Report ana < report.txt
    wrong:
      - choice: mail -s Report ana > report.txt
        why: That empties the file, and waits for you to type a body.
      - choice: mail -s Report ana report.txt
        why: The file's name is taken for a second recipient.
      - choice: mail -s Report ana | cat report.txt
        why: That shows the file on the screen. `mail` never sees it.
    explanation: "`mail` reads the body from standard input, so redirect a file or pipe a command into it. It then passes the message to the local mail server."
    proof: none

  - id: sendmail-command-on-postfix
    level: 2
    prompt: A server's only mail package is Postfix, yet a script that calls `/usr/sbin/sendmail` works. Why?
    choices: prose
    right: Postfix supplies a compatible command of that name.
    wrong:
      - choice: Postfix needs Sendmail to do the actual delivery.
        why: Postfix is a complete mail server.
      - choice: The command belongs to coreutils and needs no server.
        why: It comes with whichever mail server is installed.
      - choice: The shell turns the call into one to the `mail` client.
        why: "It is the other way round: `mail` usually calls `sendmail`."
    explanation: So many programs call `sendmail` that Postfix and Exim both provide one, along with `mailq` and `newaliases`. Its presence does not tell you which server is installed.
    proof:
      kind: manual
      page: sendmail(1)
      says:
        sendmail: Postfix to Sendmail compatibility interface

  - id: sendmail-recipients-from-headers
    type: fill
    level: 3
    prompt: "`message.txt` has `To:` and `Cc:` headers. Which option makes `sendmail` take the recipients from them?"
    code: sendmail ___ < message.txt
    right: -t
    wrong:
      - choice: -f
        why: That sets the envelope sender.
    explanation: Delivery follows the envelope, which normally comes from the command line, not from the headers. `-t` builds it from `To:`, `Cc:` and `Bcc:`.
    proof:
      kind: manual
      page: sendmail(1)
      says:
        -t: Extract recipients from message headers

  - id: sendmail-lone-dot-truncates
    level: 3
    prompt: A script pipes reports into Postfix's `sendmail ana`. One arrives cut off, just before a line that held only a dot. What prevents that?
    choices: prose
    right: Adding the option `-i`.
    wrong:
      - choice: Adding the option `-t`.
        why: That reads recipients from the headers.
      - choice: Adding the option `-v`.
        why: That asks for a report on the delivery.
      - choice: Adding the option `-q`.
        why: That processes the queue.
    explanation: By tradition, a line with a single dot ends the message. With `-i`, only the end of the input does.
    proof:
      kind: manual
      page: sendmail(1)
      says:
        -i: as the end of input

  - id: which-are-mtas
    type: multiple
    level: 1
    prompt: Which of these are mail transfer agents, which carry mail between hosts by SMTP?
    right:
      - Postfix
      - Exim
      - Sendmail
    wrong:
      - choice: Mutt
        why: That is a mail client, for reading and writing.
      - choice: Dovecot
        why: That gives clients access to mailboxes, by IMAP and POP3.
    explanation: A transfer agent accepts mail, queues it, and delivers it locally or to another server. A machine normally has just one, listening on port 25.
    proof: none

  - id: postfix-apply-main-cf
    level: 2
    prompt: You have edited `/etc/postfix/main.cf`. Which command makes the running server read it again?
    right: postfix reload
    wrong:
      - choice: postfix flush
        why: That retries the queued mail.
      - choice: postfix check
        why: That looks for faults, and applies nothing.
      - choice: newaliases
        why: That rebuilds only the alias database.
    explanation: "`postfix reload` has the server's processes restart with the new settings as soon as they can. Queued mail is kept."
    proof:
      kind: manual
      page: postfix(1)
      says:
        reload: Re-read configuration files

  - id: exim-test-address-routing
    level: 3
    prompt: Which command shows how Exim would route mail for `ana`, without sending any?
    right: exim -bt ana
    wrong:
      - choice: exim -bp ana
        why: "`-bp` lists the queue."
      - choice: exim -bd ana
        why: "`-bd` starts the listening daemon."
      - choice: exim -v ana
        why: That sends a real message, verbosely.
    explanation: Address testing follows aliases and routers, and prints where the mail would go. It is a safe way to check a change.
    proof:
      kind: manual
      page: exim(8)
      says:
        -bt: address testing mode

  - id: forward-and-keep-copy
    level: 3
    prompt: Ana, on a Sendmail or Postfix server, wants mail forwarded and also kept in her local mailbox. What should her `~/.forward` hold?
    right: \ana, ana@example.org
    wrong:
      - choice: ana@example.org
        why: That forwards the mail and keeps no copy.
      - choice: "ana: ana@example.org"
        why: A name and a colon belong in `/etc/aliases`. This file holds only destinations.
      - choice: /dev/null, ana@example.org
        why: That throws the local copy away.
    explanation: '`~/.forward` replaces normal delivery, so to keep a copy she must list herself. The backslash is the traditional way to say "deliver here, with no further forwarding".'
    proof: none

  - id: local-mailbox-location
    level: 2
    prompt: Cron has mailed Ana on a Debian server with traditional mbox delivery. Where is the message until she reads it?
    right: /var/mail/ana
    wrong:
      - choice: /var/spool/mqueue/ana
        why: "`mqueue` is Sendmail's queue of undelivered mail."
      - choice: /home/ana/mbox
        why: "`mail` moves messages there after they have been read."
      - choice: /var/log/mail.log
        why: That records deliveries, not the messages themselves.
    explanation: Each user's incoming mail is appended to one file in `/var/mail`, also reached as `/var/spool/mail`. `mail` with no arguments opens it.
    proof:
      kind: manual
      page: mail(1)
      says:
        /var/mail: post office

  - id: delete-one-queued-message
    type: fill
    level: 2
    prompt: "`mailq` on a Postfix server shows a stuck message with the ID `4F2A91C0D3`. Which option deletes it?"
    code: postsuper ___ 4F2A91C0D3
    right: -d
    wrong:
      - choice: -r
        why: That puts it into the queue afresh.
    explanation: "`postsuper` is root's tool for maintaining the queue. `-d` deletes a message without telling its sender, while `-h` puts it on hold."
    proof:
      kind: manual
      page: postsuper(1)
      says:
        -d: Delete one message
