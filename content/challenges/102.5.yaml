objective: 102.5
challenges:
  - id: config-files-of-an-rpm
    level: 2
    title: An RPM's configuration files
    prompt: "`download.rpm` is not installed. Print the full paths of the files that it marks as configuration files, one a line, in any order."
    setup: |
      name=$(word) first=/etc/$(word).conf second=/opt/$(word).ini plain=/etc/$(word).conf
      top=$PWD/build
      mkdir -p "$top"/root/{etc,opt}
      touch "$top/root"{"$first","$second","$plain"}
      printf '%s\n' "Name: $name" 'Version: 1' 'Release: 1' 'Summary: Sample' 'License: MIT' 'BuildArch: noarch' 'AutoReqProv: no' \
        %description Sample. %files "%config $first" "%config(noreplace) $second" "$plain" > build/spec
      rpmbuild --quiet -bb --nodeps --noclean --buildroot "$top/root" -D "_topdir $top" -D "_dbpath $top/db" -D "_tmppath $top" -D '_buildhost sandbox' build/spec
      mv build/RPMS/noarch/*.rpm download.rpm
      rm -r build
    hints:
      - "`rpm -q` asks about installed packages, and `-p` makes it read a package file."
      - "`-l` lists all the files. One other letter lists the configuration files alone."
    solutions:
      - rpm -qpc download.rpm
      - rpm -qp --qf '[%{FILEFLAGS:fflags} %{FILENAMES}\n]' download.rpm | awk '$1 ~ /^c/ { print $2 }'
    wrong:
      - rpm -qpl download.rpm
      - rpm -qpl download.rpm | grep ^/etc
    breaks:
      full paths: rpm -qpc download.rpm | xargs -n1 basename
      marks as configuration files: rpm -qpl download.rpm | grep -E '\.(conf|ini)$'
      one a line: rpm -qpc download.rpm | xargs
    explanation: The packager marks configuration files, and neither the place nor the name decides it. `rpm -qc` lists them. These are the files whose local changes an upgrade keeps or saves, with `.rpmnew` and `.rpmsave`.
