# Answers "METHOD ARG..." lines with Math::PlanePath, through its documented interface.
# Usage: perl reference.pl CLASS [OPTION VALUE]...
use strict;
use warnings;
use Math::BigInt;
use Math::PlanePath::CCurve;
use Math::PlanePath::GrayCode;

my ($class, %options) = @ARGV;
my $path = "Math::PlanePath::$class"->new(%options);

# Unless the radix is a Math::BigInt too, results past 2^64 come back rounded.
$options{radix} = Math::BigInt->new($options{radix}) if $options{radix};
my $big_path = "Math::PlanePath::$class"->new(%options);

while (my $line = <STDIN>) {
    my ($method, @args) = split ' ', $line;
    my $is_big = grep { s/n$// } @args;
    my @results = $is_big
        ? $big_path->$method(map { Math::BigInt->new($_) } @args)
        : $path->$method(map { $_ + 0 } @args);
    print join(' ', map { $_ eq '' ? 0 : $_ } grep { defined } @results), "\n";
}
