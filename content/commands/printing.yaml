- command: lp
  summary: Send files to a printer
  relatives: |
    cancel :: Cancel print jobs
  needs: service
  examples: |
    # Print a file on the default printer
    or: put a document or PDF on paper; print from the command line; send a PDF to the printer; lp a file
    lp notes/todo.txt
    fill: file=notes/todo.txt

    # Print two copies on a chosen printer
    or: pick the destination and the number of copies; print multiple copies; select a printer with lp; print to a specific printer
    lp -d office -n 2 report.pdf
    fill: number=2; file=report.pdf

    # Print on both sides of the paper
    or: duplex or double-sided printing; print two-sided; lp duplex option; front and back printing
    lp -o sides=two-sided-long-edge report.pdf
    fill: file=report.pdf

    # Print only some pages of a document
    or: send a page range to the printer; print a page range; print just the first page; select pages for the printer
    lp -P 1-3 report.pdf
    fill: file=report.pdf

    # Cancel a print job
    or: stop a document from printing; abort printing; cancel by job ID; kill a print job
    cancel office-42
    harm: cancels the print job

    # Cancel every job on a printer
    or: clear the print queue; delete all print jobs; purge a stuck printer; cancel -a
    sudo cancel -a office
    harm: cancels every job on the printer
  pitfalls: |
    `lp` names the printer with `-d`, and `lpr` with `-P`. To `lp`, `-P` means pages.
  related: lpr, lpstat, lpadmin
  objectives: 108.4

- command: lpr
  summary: Send files to a printer, in the BSD style
  relatives: |
    lpq :: List the jobs waiting for a printer
    lprm :: Remove jobs from a printer's queue
  needs: service
  examples: |
    # Print a file on a named printer
    or: submit a print job the BSD way; lpr a file; lpr -P; print with lpr
    lpr -P office report.pdf
    fill: file=report.pdf

    # Send a command's output to the printer
    or: print from a pipe onto paper; pipe to lpr; put terminal output on paper; print a listing on the printer
    ls -l | lpr

    # Show the print queue
    or: which documents are waiting to be printed; lpq; see pending print jobs; what is the printer working on
    lpq -a

    # Remove a job from the print queue
    or: delete a stuck document by its number; lprm; cancel a job with lprm; take one document off the printer's queue
    lprm 42
    fill: number=42
    harm: cancels the print job

    # Remove all my print jobs
    or: empty the printer's queue; lprm for all jobs; cancel everything that I sent to print; drop my queued documents
    lprm -P office -
    harm: cancels all your print jobs
  pitfalls: |
    On Debian these three are in the package `cups-bsd`.
    `lpr -r` deletes the file once it has been submitted.
  related: lp, lpstat, /etc/cups/
  objectives: 108.4

- command: lpstat
  summary: Show the state of printers and print jobs
  needs: service
  examples: |
    # List the printers and show the default one
    or: which printers are available; find my printer's name; show installed printers; what is the default printer
    lpstat -p -d

    # List the unfinished print jobs
    or: find a job's ID; lpstat -o; queued jobs of all printers; outstanding print requests
    lpstat -o

    # Show everything about the printing system
    or: is CUPS running; why is nothing printing; full CUPS status; troubleshoot the printer; lpstat -t
    lpstat -t

    # List the print jobs that have finished
    or: printing history; did my document print; completed print jobs; log of printed documents; past print jobs
    lpstat -W completed -o

    # Resume a paused printer
    or: printer is disabled or stopped; enable a print queue; jobs wait but nothing prints; cupsenable
    sudo cupsenable office

    # Choose my own default printer
    or: set the default printer for one user; lpoptions; print to another printer by default; default destination without root
    lpoptions -d office

    # List the options of a printer
    or: which paper sizes and trays does it have; see duplex and colour settings; printer capabilities; show print options
    lpoptions -p office -l
  pitfalls: |
    A disabled printer may still accept jobs, which then only wait. `cupsenable` starts it again.
  related: lp, lpq, lpadmin
  objectives: 108.4

- command: lpadmin
  summary: Add, change or remove a CUPS printer
  needs: service
  examples: |
    # Add a network printer
    or: set up a driverless IPP print queue; install a printer from the terminal; configure a printer in CUPS; connect to a printer by IP
    sudo lpadmin -p office -E -v ipp://printer.example.org/ipp/print -m everywhere

    # Set the default printer
    or: choose where documents print for everyone; change the system's default printer; lpadmin -d; make a printer the default
    sudo lpadmin -d office

    # Remove a printer
    or: delete a print queue; uninstall a printer; lpadmin -x; get rid of an old printer
    sudo lpadmin -x office
    harm: deletes the printer and its jobs

    # Make A4 a printer's default paper size
    or: set a lasting option on a print queue; change from Letter to A4; default media size; set the printer's paper
    sudo lpadmin -p office -o media-default=iso_a4_210x297mm
  pitfalls: |
    `-E` enables the printer only after `-p`. Before it, it asks for an encrypted connection.
  related: lpstat, lp, /etc/cups/
  objectives: 108.4

- file: /etc/cups/
  summary: The settings of CUPS, the printing system
  fields: |
    cupsd.conf :: Where the server listens, and who may print or manage it
    cups-files.conf :: Its log files, directories and administrators' group
    printers.conf :: The printers, as CUPS itself records them
    classes.conf :: Groups of printers that share their jobs
    ppd/ :: What each printer can do
  needs: service
  examples: |
    # See where the print server listens
    or: CUPS address and port 631; CUPS web interface address; Listen lines in cupsd.conf; is CUPS reachable from the network
    sudo grep -E '^(Listen|Port)' /etc/cups/cupsd.conf
  pitfalls: |
    CUPS overwrites `printers.conf` as it runs. Use `lpadmin`, or its web pages on port 631 of localhost.
  related: lpadmin, lpstat, lp
  objectives: 108.4
