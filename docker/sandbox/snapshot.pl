# Describes the tree under the current folder, for src/drills/challenges/snapshot.ts: ten fields an entry,
# each ended by a NUL. It is in Perl because that starts in a quarter of Python's time.
use strict;
use Digest::MD5 'md5_base64';

my %KINDS = (0100000, 'file', 0040000, 'directory', 0120000, 'symbolic link', 0010000, 'named pipe');
my $LONGEST_TEXT = 4000;
my $text_budget = 16000;
my (@entries, %first_names);

sub read_into {
  my ($entry, $path) = @_;
  open my $file, '<', $path or die "$path: $!";
  # A sparse file can be far larger than the memory.
  read $file, my $data, ($entry->{size} < 1 << 25 ? $entry->{size} : 1 << 25);
  my $tidy = $data;
  if (index($data, "\0") < 0) {
    $tidy =~ s/\n\z//;
    $tidy =~ s/(?<![ \t])[ \t]++$//mg;
    $entry->{text} = "=$data" if length $data <= $LONGEST_TEXT;
  }
  $entry->{digests} = join ' ', map { substr md5_base64($_), 0, 12 } $data, $tidy;
}

sub visit {
  my ($path) = @_;
  my (undef, $inode, $bits, undef, $user, $group, undef, $size, undef, $time) = lstat $path or die "$path: $!";
  my ($kind, $mode) = ($KINDS{$bits & 0170000} // 'special file', $bits & 07777);
  my $name = $path =~ s{^\./}{}r;
  my %entry = (path => $name, kind => $kind, mode => sprintf('%o', $mode), owner => "$user:$group",
    time => $time, size => $size, same_as => $first_names{$inode}, target => readlink($path) // '');
  $first_names{$inode} //= $name;
  push @entries, \%entry;

  my $needed = {file => 0400, directory => 0500}->{$kind} // 0;
  my $locked = ($mode & $needed) != $needed;
  chmod $mode | $needed, $path if $locked;
  read_into(\%entry, $path) if $kind eq 'file';
  if ($kind eq 'directory') {
    opendir my $folder, $path or die "$path: $!";
    visit("$path/$_") for sort grep { $_ ne '.' && $_ ne '..' } readdir $folder;
  }
  chmod $mode, $path if $locked;
}

visit('.');
# Texts only illustrate a difference, which is likeliest in the files that were written last.
for my $entry (sort { $b->{time} <=> $a->{time} } @entries) {
  delete $entry->{text} if ($text_budget -= length $entry->{text}) < 0;
}
print map { "$_\0" } @$_{qw(path kind mode owner time size same_as target digests text)} for @entries;
