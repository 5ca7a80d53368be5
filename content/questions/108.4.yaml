objective: 108.4
questions:
  - id: lpr-choose-printer
    level: 1
    prompt: Which command prints `plan.pdf` on the printer `office`?
    right: lpr -P office plan.pdf
    wrong:
      - choice: lpr -d office plan.pdf
        why: "`-d` chooses the printer for `lp`, not for `lpr`."
      - choice: lpr -p office plan.pdf
        why: Lower-case `-p` asks for a header on each page, and `office` is taken for a file.
      - choice: lpq -P office plan.pdf
        why: "`lpq` only shows a queue."
    explanation: CUPS offers both the BSD commands and the System V ones. `lpr`, `lpq` and `lprm` name the printer with `-P`, while `lp` uses `-d`.
    proof:
      kind: manual
      page: lpr(1)
      says:
        -P: Prints files to the named printer

  - id: lpq-see-waiting-jobs
    type: fill
    level: 1
    prompt: Which BSD-style command shows the jobs waiting for the default printer? Give its name alone.
    right: lpq
    wrong:
      - choice: lpstat
        why: That can list jobs, but belongs to the System V family.
    explanation: "`lpq` shows the printer's state and each job's owner and number. `-P` chooses another printer, and `-a` shows them all."
    proof:
      kind: manual
      page: lpq(1)
      says:
        lpq: show printer queue status

  - id: cancel-print-job-by-number
    level: 2
    prompt: Your job 42 is waiting on the default CUPS printer. Which command removes it?
    right: lprm 42
    wrong:
      - choice: lpq 42
        why: "`lpq` only shows the queue."
      - choice: lpr -r 42
        why: That prints a file called `42`, and then deletes the file.
      - choice: atrm 42
        why: That removes a job scheduled with `at`.
    explanation: "`lprm` is the BSD command and `cancel` the System V one. Both take the job number that `lpq` shows."
    proof:
      kind: manual
      page: lprm(1)
      says:
        lprm: cancels print jobs that have been queued

  - id: lprm-without-arguments
    level: 3
    prompt: You have three jobs on the default CUPS printer, and the first is printing. What does `lprm` do with no arguments?
    choices: prose
    right: It cancels the current job and leaves the other two.
    wrong:
      - choice: It cancels all three of the jobs.
        why: That is `lprm -`.
      - choice: It cancels the job submitted last.
        why: To remove that one, give its number.
      - choice: It lists the jobs and asks which to cancel.
        why: "`lprm` asks no such question."
    explanation: With no job named, `lprm` takes the current one on the default printer. Look the number up with `lpq` to be sure of removing the right one.
    proof:
      kind: manual
      page: lprm(1)
      says:
        lprm: the current job on the default destination is canceled

  - id: lpr-three-copies
    level: 2
    prompt: Which command prints three copies of `agenda.pdf`?
    right: lpr -#3 agenda.pdf
    wrong:
      - choice: lpr -n 3 agenda.pdf
        why: "`-n` gives the number of copies to `lp`, not to `lpr`."
      - choice: lpr -P 3 agenda.pdf
        why: That looks for a printer called `3`.
      - choice: lpr -C 3 agenda.pdf
        why: That sets the job's name.
    explanation: "`lpr` takes the number of copies after `-#`. The `#` does not start a shell comment there, as it is not at the start of a word."
    proof:
      kind: manual
      page: lpr(1)
      says:
        -#: number of copies

  - id: cups-daemon-config-file
    type: fill
    level: 1
    prompt: Which file in `/etc/cups/` sets the addresses that the CUPS scheduler listens on, and who may reach it?
    right:
      - cupsd.conf
      - /etc/cups/cupsd.conf
    wrong:
      - choice: printers.conf
        why: That defines the print queues.
    explanation: "`cupsd.conf` configures the server, with directives such as `Listen` and `<Location>`. The queues are in `printers.conf`, which CUPS writes itself."
    proof:
      kind: manual
      page: cupsd.conf(5)
      says:
        cupsd.conf: configures the CUPS scheduler

  - id: cups-web-port
    type: fill
    level: 1
    prompt: The web interface of CUPS is enabled, on its default port. Which number completes its address?
    listing: http://localhost:___/
    right: "631"
    wrong:
      - choice: "515"
        why: That is the port of the older LPD protocol.
    explanation: CUPS speaks IPP, which is built on HTTP, so one port serves both print jobs and the administration pages.
    proof:
      kind: works
      run: getent services ___/tcp | awk '{print $1}'
      output: ipp

  - id: pause-printer-keep-queueing
    level: 3
    prompt: While you change the toner, `office` should print nothing but still take new jobs into its queue. Which command does that?
    right: cupsdisable office
    wrong:
      - choice: cupsreject office
        why: That refuses new jobs, and goes on printing those it has.
      - choice: lpadmin -x office
        why: That deletes the queue.
      - choice: cancel -a office
        why: That discards its jobs, and new ones still print.
    explanation: A queue has two separate switches. `cupsenable` and `cupsdisable` control printing, while `cupsaccept` and `cupsreject` control whether jobs may enter.
    proof:
      kind: manual
      page: cupsdisable(8)
      says:
        cupsdisable: stops the named printers

  - id: lpadmin-server-default
    level: 2
    prompt: Which command makes `office` the CUPS server's default printer?
    right: lpadmin -d office
    wrong:
      - choice: lpadmin -x office
        why: That deletes the printer.
      - choice: lpadmin -p office
        why: That names a printer to add or change.
      - choice: lpstat -d office
        why: "`lpstat -d` only reports the default."
    explanation: "`lpadmin -d` sets the default for the server. A user can override it with `lpoptions -d`."
    proof:
      kind: manual
      page: lpadmin(8)
      says:
        -d: default printer

  - id: lpadmin-device-uri
    level: 2
    prompt: You are adding a network printer to CUPS. Which option gives its address?
    code: lpadmin -p lab -E ___ ipp://192.0.2.9/ipp/print -m everywhere
    right: -v
    wrong:
      - choice: -L
        why: That is a description of where the printer stands, for people to read.
      - choice: -h
        why: That names the CUPS server to configure.
      - choice: -D
        why: That is a free-text description of the printer.
    explanation: "`-p` names the queue, `-v` gives the device's URI and `-m` the model. `-E`, placed after `-p`, enables the queue and has it accept jobs."
    proof:
      kind: manual
      page: lpadmin(8)
      says:
        -v: device-uri attribute

  - id: move-job-to-other-printer
    level: 2
    prompt: Job 57 is waiting on a jammed printer. Which command sends it to the printer `spare` instead?
    right: lpmove 57 spare
    wrong:
      - choice: lpr -P spare 57
        why: That tries to print a file called `57`.
      - choice: lprm -P spare 57
        why: "`lprm` cancels jobs. It never moves them."
      - choice: lpadmin -d spare
        why: A new default affects only later jobs.
      - choice: lpmove spare 57
        why: The destination comes last. This asks to move the jobs of `spare` to a printer called `57`.
    explanation: "`lpmove` moves a queued job, so it need not be submitted again. Given a printer's name instead of a number, it moves all of that printer's jobs."
    proof:
      kind: manual
      page: lpmove(8)
      says:
        lpmove: moves the specified job

  - id: lpr-duplex-option
    level: 2
    prompt: Which option asks for printing on both sides, for portrait pages bound like a book?
    code: lpr -o ___ thesis.pdf
    right: sides=two-sided-long-edge
    wrong:
      - choice: sides=two-sided-short-edge
        why: Portrait pages would then flip like a notepad.
      - choice: number-up=2
        why: That puts two pages on one side of a sheet.
      - choice: orientation-requested=4
        why: That turns the pages to landscape.
    explanation: "`-o` passes a job option to CUPS, with `lpr` and `lp` alike. `lpoptions -l` lists what a printer supports."
    proof:
      kind: manual
      page: lpr(1)
      says:
        sides=two-sided-long-edge: both sides of the paper for portrait
