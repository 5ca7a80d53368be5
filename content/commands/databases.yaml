- command: mysql, mariadb
  summary: Send SQL to a MySQL or MariaDB server
  relatives: |
    mysqldump :: Write a MySQL or MariaDB database out as SQL, as a backup
  needs: service
  examples: |
    # Log in to MySQL
    or: open the MySQL or MariaDB prompt; connect to a MySQL database from the terminal; get into the mysql shell; access MySQL as root
    mysql -u root -p
    note: On Debian and Ubuntu, root usually logs in with `sudo mysql` and no password. Type `exit` to leave.

    # Back up a MySQL database to a file
    or: dump my MySQL database; export a MariaDB db to an SQL file; make a backup with mysqldump; save a copy of the WordPress database; take a MySQL dump
    mysqldump -u root -p --single-transaction shop > shop.sql
    note: Here `shop` is the name of the database.

    # Restore a MySQL database from a file
    or: import an SQL file into MySQL; load a mysqldump backup; run a .sql file in MariaDB; put a database dump back
    mysql -u root -p shop < shop.sql
    fill: file=shop.sql
    note: The database must exist already. A dump replaces the tables that have the same names.

    # Back up all MySQL databases
    or: dump every MySQL database at once; full mysqldump of the server; export all the MariaDB databases; move all my databases to a new MySQL server
    mysqldump -u root -p --all-databases > all.sql

    # Run one MySQL query from the shell
    or: execute SQL from a Bash script; list the MySQL databases; mysql command without the prompt; query MariaDB in one line
    mysql -u root -p -e 'SHOW DATABASES'
  pitfalls: |
    With a space after `-p`, the next word is taken as the database and not as the password.
  related: psql, systemctl
  objectives: basics

- command: psql
  summary: Send SQL to a PostgreSQL server
  relatives: |
    pg_dump :: Write a PostgreSQL database out to a file, as a backup
  needs: service
  examples: |
    # Log in to PostgreSQL
    or: open the psql prompt; connect to a Postgres database from the terminal; get into the postgres shell; quit or exit psql
    sudo -u postgres psql
    note: `\l` lists the databases, `\dt` lists the tables, and `\q` leaves.

    # Back up a PostgreSQL database to a file
    or: dump my Postgres database; export a postgres db to an SQL file; make a backup with pg_dump; save a copy of a PostgreSQL db
    sudo -u postgres pg_dump shop > shop.sql
    note: Here `shop` is the name of the database.

    # Restore a PostgreSQL database from a file
    or: import an SQL file into Postgres; load a pg_dump backup; run a .sql file with psql; put a postgres dump back
    sudo -u postgres psql -d shop < shop.sql
    fill: file=shop.sql
    note: Create the empty database first. A dump that was made with `-Fc` needs `pg_restore` instead.

    # Run one PostgreSQL query from the shell
    or: execute Postgres SQL from a Bash script; psql command without the prompt; query postgres in one line; show the PostgreSQL server's version
    sudo -u postgres psql -c 'SELECT version()'
  pitfalls: |
    A local login is usually checked against your Linux user name, so run it as the user `postgres` at first.
  related: mysql, sudo
  objectives: basics
