- command: mail, mailx
  summary: Send a message, or read your local mailbox
  needs: service
  examples: |
    # Send an email from the command line
    or: mail a short notification from a script; email from bash; send mail with a subject from the terminal; one-line email; send mail from a script; email myself an alert; have my script email me when it is done
    echo 'The backup is done.' | mail -s 'Backup' alice@example.org

    # Send a text file as the body of an email
    or: mail a report or log to someone; email the contents of a file; mail a log as the message; redirect a file into mail
    mail -s 'Todo list' alice@example.org < notes/todo.txt
    fill: file=notes/todo.txt

    # Read my local mail
    or: you have new mail; open the inbox with cron's messages; check /var/mail; read root's mailbox; view system mail in the terminal
    mail

    # Email the output of a command to several people
    or: send a report to more than one recipient; pipe output to email; mail a result to multiple addresses; email a command's report
    df -h | mail -s 'Disk space' alice@example.org bob@example.org

    # Send an email with an attachment
    or: attach a file from the command line; mail a PDF or zip from a script; email a file; send a backup by mail
    echo 'See the attachment.' | mutt -s 'Report' -a report.pdf -- alice@example.org
    fill: file=report.pdf

    # Test an SMTP server
    or: send a test email through a mail server; check that port 25 or 587 accepts mail; debug mail delivery; swaks
    swaks --to alice@example.org --server mail.example.org
    fill: host=mail.example.org
  pitfalls: |
    It hands the message to a mail server on this machine. Success does not mean delivery: look at `mailq`.
    Several programs go by this name, and their options for attachments differ.
  related: sendmail, mailq, ~/.forward
  objectives: 108.3

- command: sendmail
  summary: Hand a message to the local mail server, whichever one is installed
  needs: service
  examples: |
    # Send a message with headers of my own
    or: submit raw email from a script; sendmail with a subject; test sendmail; pipe a message into sendmail
    printf 'Subject: Test\n\nHello\n' | /usr/sbin/sendmail alice@example.org

    # Send a prepared message to the recipients in its headers
    or: mail a file that has a To line; sendmail -t; send an eml file; take recipients from the message
    /usr/sbin/sendmail -t < message.txt

    # Try again to deliver the queued mail
    or: process the mail queue now; flush the sendmail queue; resend deferred mail; sendmail -q
    sudo sendmail -q

    # Send a message with a chosen sender address
    or: set the envelope from, where bounces go; change the From address; sendmail -f; set the return path
    /usr/sbin/sendmail -f reports@example.org alice@example.org < message.txt
  pitfalls: |
    Postfix and Exim each install a `sendmail` command, so having it does not mean that Sendmail is running.
    An empty line must come between the headers and the body.
  related: mail, mailq, postfix, exim
  objectives: 108.3

- command: mailq
  summary: List the mail that is waiting to be delivered
  needs: service
  examples: |
    # Show the mail queue
    or: why is my email stuck or not delivered; pending outgoing messages; list queued emails; mailq; see unsent mail
    sudo mailq
  pitfalls: |
    An empty queue may mean that the message bounced. The mail log tells which.
  related: sendmail, postfix, exim
  objectives: 108.3

- command: newaliases
  summary: Rebuild the mail server's database of aliases from /etc/aliases
  needs: service
  examples: |
    # Apply changes to the mail aliases
    or: update the alias database; rebuild aliases.db; run newaliases; my alias change has no effect
    sudo newaliases

    # Send root's mail to my own address
    or: redirect system email with an alias; forward root's email; get cron mail in my inbox; add an entry to /etc/aliases
    echo 'root: alice@example.org' | sudo tee -a /etc/aliases
    sudo newaliases
  pitfalls: |
    Postfix and Sendmail go on using the old aliases until you run it. Exim reads the text file itself.
  related: /etc/aliases, ~/.forward, sendmail
  objectives: 108.3

- command: postfix
  summary: Start, stop, reload or check the Postfix mail server
  needs: service
  examples: |
    # Apply a change to Postfix's configuration
    or: reload the mail server after editing main.cf; reload Postfix; make main.cf changes count; refresh Postfix settings
    sudo postfix reload

    # Check Postfix's set-up for mistakes
    or: validate the MTA's files and permissions; test the Postfix configuration; postfix check; find Postfix errors
    sudo postfix check

    # Retry all the mail that Postfix has queued
    or: flush deferred messages; flush the Postfix queue; force delivery of queued mail; resend stuck email in Postfix
    sudo postfix flush

    # See whether Postfix is running
    or: SMTP server status; postfix status; is the mail server up; check the Postfix daemon
    sudo postfix status

    # Delete all the mail in Postfix's queue
    or: purge the mail queue; clear stuck or spam messages; empty the deferred queue; postsuper
    sudo postsuper -d ALL
    harm: deletes every message that has not been delivered

    # Show the Postfix settings that differ from the defaults
    or: print my main.cf configuration; postconf; see the active mail server settings; check relayhost
    postconf -n
  pitfalls: |
    Too wide a `mynetworks` in `/etc/postfix/main.cf` lets strangers send spam through you.
  related: mailq, sendmail, newaliases, exim
  objectives: 108.3

- command: exim, exim4
  summary: Deliver mail and manage the queue with Exim, Debian's usual mail server
  needs: service
  examples: |
    # List the messages in Exim's queue
    or: undelivered mail on Debian; Exim mail queue; exim -bp; pending mail in Exim
    sudo exim -bp

    # See how mail to an address would be routed
    or: test delivery or an alias without sending; Exim address test; where would this email go; debug Exim routing
    sudo exim -bt alice@example.org

    # Retry all the mail in Exim's queue, frozen messages too
    or: force a queue run; flush Exim's queue; thaw and deliver frozen mail; resend everything in Exim
    sudo exim -qff

    # Remove a stuck message from Exim's queue
    or: delete a frozen email by its ID; exim -Mrm; drop a queued Exim message; discard one email from the queue
    sudo exim -Mrm 1rjc2K-0004Xb-1T
    harm: deletes the message
  pitfalls: |
    Debian sets it up for local delivery only. `dpkg-reconfigure exim4-config` changes that.
  related: mailq, sendmail, postfix
  objectives: 108.3

- file: ~/.forward
  summary: Where a user wants their mail sent instead of their mailbox
  sample: |
    \alice, alice@example.org
  fields: |
    address :: Another user or an email address; several have commas or new lines between
    \name :: That user's own mailbox, with no more forwarding, to keep a copy
    /path :: A file to add the message to
    "|command" :: A program to pipe it to
  examples: |
    # Forward my mail to another address
    or: redirect my email without being root; create a .forward file; pass local mail on to Gmail; per-user mail forwarding
    echo 'alice@example.org' > ~/.forward
    after: cat ~/.forward
  pitfalls: |
    It works at once, with no `newaliases`. A mail server may ignore it if others can write to it.
  related: /etc/aliases, mail
  objectives: 108.3

- file: /etc/aliases
  summary: Other names for the recipients of mail on this machine
  sample: |
    postmaster: root
    root: alice, oncall@example.org
  fields: |
    name: :: The local name that mail is sent to
    targets :: Users, addresses, other aliases, a `/file` or a `|command`, with commas between
    :include:/path :: A file that lists the targets
  needs: service
  examples: |
    # See who gets root's mail
    or: look up an email alias; root's alias; where does system mail go; read /etc/aliases
    grep '^root:' /etc/aliases
  pitfalls: |
    Run `newaliases` after a change.
  related: newaliases, ~/.forward
  objectives: 108.3
