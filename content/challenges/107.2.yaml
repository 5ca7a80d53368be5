objective: 107.2
challenges:
  - id: add-a-weekday-cron-job
    level: 2
    root: true
    title: Add a job to a crontab
    prompt: The user `reports` has a crontab already. Add one line to it that runs `/usr/local/bin/digest` at 06:30 on Monday to Friday, in every month. Keep the jobs that are there.
    setup: |
      useradd reports
      printf '%s\n' "$(number 0 59) $(number 0 23) * * * /usr/local/bin/$(word)" "0 3 $(number 1 28) * * /usr/local/bin/$(word)" | crontab -u reports -
    inspect: |
      about 'The crontab of reports, with its days written as names,'
      crontab -u reports -l | awk '/^[ \t]*[0-9*]/ {
        days = tolower($5); split("sun mon tue wed thu fri sat", name)
        for (d = 0; d < 7; d++) gsub(name[d + 1], d, days)
        if (days != "*") {
          delete on; n = split(days, part, ","); days = ""
          for (i = 1; i <= n; i++) { last = split(part[i], end, "[-/]") > 1 ? 2 : 1; for (d = end[1]; d <= end[last]; d++) on[d % 7] }
          for (d = 0; d < 7; d++) if (d in on) days = days (days ? "," : "") name[d + 1]
        }
        $5 = days; sub(/^1-12$/, "*", $4)
        for (f = 1; f <= 2; f++) if ($f ~ /^[0-9]+$/) $f += 0
        print
      }' | sort
    hints:
      - The fields are minute, hour, day of the month, month and day of the week. Monday is 1.
      - "`crontab -u USER -` replaces the whole table with its input, so feed it the old lines too."
    solutions:
      - "{ crontab -u reports -l; echo '30 6 * * 1-5 /usr/local/bin/digest'; } | crontab -u reports -"
      - crontab -u reports -l > /tmp/jobs; echo '30 06 * * 1,2,3,4,5 /usr/local/bin/digest' >> /tmp/jobs; crontab -u reports /tmp/jobs
    wrong:
      - echo '30 6 * * 1-5 /usr/local/bin/digest' | crontab -u reports -
      - "{ crontab -u reports -l; echo '30 6 1-5 * * /usr/local/bin/digest'; } | crontab -u reports -"
      - "{ crontab -u reports -l; echo '30 6 * * 1-5 reports /usr/local/bin/digest'; } | crontab -u reports -"
    breaks:
      Add one line to it: echo '30 6 * * 1-5 /usr/local/bin/digest' | crontab -
      at 06:30: "{ crontab -u reports -l; echo '30 18 * * 1-5 /usr/local/bin/digest'; } | crontab -u reports -"
      Monday to Friday: "{ crontab -u reports -l; echo '30 6 * * 0-4 /usr/local/bin/digest'; } | crontab -u reports -"
      in every month: "{ crontab -u reports -l; echo '30 6 * 1 1-5 /usr/local/bin/digest'; } | crontab -u reports -"
    explanation: "`crontab` has no option to append: list, add and install again. A personal crontab has five time fields and then the command. Only `/etc/crontab` and the files in `/etc/cron.d` have a user field."

  - id: daily-job-that-never-runs
    level: 2
    root: true
    title: The daily job that never runs
    prompt: One script in `/etc/cron.daily` has a name that starts with `site-`, and it never runs. Mend that, so that `run-parts /etc/cron.daily` runs it once. Its name must still start with `site-` and its text must stay the same. Leave the parked script `old-sync` switched off.
    setup: |
      printf '#!/bin/sh\necho %s\n' "$(word)" > "/etc/cron.daily/site-$(word).sh"
      printf '#!/bin/sh\necho %s\n' "$(word)" > /etc/cron.daily/old-sync
    inspect: |
      jobs=$(run-parts --test /etc/cron.daily)
      about 'The number of site- scripts that run-parts runs'; grep -c /site- <<< "$jobs"
      about 'The text of the site- script'; cat "$(grep -m1 /site- <<< "$jobs" || ls /etc/cron.daily/site-* | head -n 1)" 2>/dev/null
      about 'The list of other jobs that run-parts runs'; grep -v /site- <<< "$jobs"
      about 'The script old-sync'; [ -f /etc/cron.daily/old-sync ] && echo 'still there' || echo gone
    hints:
      - "`run-parts --test /etc/cron.daily` lists what would run. There are two faults."
      - Debian's `run-parts` wants an executable file whose name has only letters, digits, `_` and `-`.
    solutions:
      - cd /etc/cron.daily; for job in site-*.sh; do chmod +x "$job"; mv "$job" "${job%.sh}"; done
      - install -m 755 /etc/cron.daily/site-*.sh /etc/cron.daily/site-job && rm /etc/cron.daily/site-*.sh
    wrong:
      - chmod +x /etc/cron.daily/site-*
      - mv /etc/cron.daily/site-*.sh /etc/cron.daily/site-job
      - cd /etc/cron.daily; mv site-*.sh site-job; chmod +x *
    breaks:
      runs it once: cd /etc/cron.daily; for job in site-*.sh; do chmod +x "$job"; mv "$job" "${job%.sh}"; done; cp -p site-* site-copy
      must still start with site-: cd /etc/cron.daily; for job in site-*.sh; do chmod +x "$job"; mv "$job" job; done
      its text must stay the same: cd /etc/cron.daily; for job in site-*.sh; do chmod +x "$job"; mv "$job" "${job%.sh}"; done; sed -i 1d site-*
      Leave the parked script: cd /etc/cron.daily; for job in site-*.sh; do chmod +x "$job"; mv "$job" "${job%.sh}"; done; rm old-sync
    explanation: On Debian, `run-parts` silently skips names with a dot, so that leftovers such as `job.dpkg-old` do not run. That catches `.sh` too. It also skips files that are not executable.

  - id: cancel-at-jobs-by-command
    level: 3
    root: true
    title: Cancel the right at jobs
    prompt: Several jobs are waiting in the `at` queue. Remove every job whose commands run `/usr/local/bin/purge`, and keep the others.
    setup: |
      day=10
      for job in $(printf '%s\n' purge purge purge-report "$(word)" | shuffled); do
        day=$((day + $(number 1 4)))
        echo "/usr/local/bin/$job --all" | at -t "204001${day}1200" 2>/dev/null
      done
    inspect: |
      about 'The list of waiting jobs'
      for job in $(atq | cut -f1 | sort -n); do echo "job $job, which runs $(at -c "$job" | grep ^/usr/local/bin/)"; done
    hints:
      - "`atq` shows numbers and times but no commands. `at -c NUMBER` prints a job."
      - "Look closely at the names: one job runs a different program whose name starts the same way."
    solutions:
      - for job in $(atq | cut -f1); do at -c "$job" | grep -q '^/usr/local/bin/purge ' && atrm "$job"; done
      - atq | while read -r job _; do at -c "$job" | awk -v job="$job" '$1 == "/usr/local/bin/purge" { print job }'; done | xargs at -r
    wrong:
      - atrm $(atq | grep purge | cut -f1)
      - for job in $(atq | cut -f1); do at -c "$job" | grep -q /usr/local/bin/purge && atrm "$job"; done
    breaks:
      Remove every job: for job in $(atq | cut -f1); do at -c "$job" | grep -q '^/usr/local/bin/purge ' && atrm "$job" && break; done
      keep the others: atrm $(atq | cut -f1)
    explanation: An `at` job is a stored script, with the environment it was queued in and then the commands. `atq` lists the jobs, `at -c` prints one, and `atrm` removes by number.
