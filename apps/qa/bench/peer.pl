# Times Math::PlanePath. Usage: perl peer.pl scalar CLASS [OPTION VALUE]... < NS, or perl peer.pl csv COUNT
use strict;
use warnings;
use Math::PlanePath::CCurve;
use Math::PlanePath::GrayCode;
use Time::HiRes 'time';

my ($job, $subject, @options) = @ARGV;

if ($job eq 'csv') {
    my $path = Math::PlanePath::CCurve->new;
    my $start = time;
    print "n,x,y\n";
    for my $n (0 .. $subject - 1) {
        my ($x, $y) = $path->n_to_xy($n);
        print "$n,$x,$y\n";
    }
    print STDERR 1e9 * (time - $start) / $subject;
    exit;
}

my $path = "Math::PlanePath::$subject"->new(@options);
my @ns = map { $_ + 0 } <STDIN>;
my @points = map { [$path->n_to_xy($_)] } @ns;
my ($xy_sum, $n_sum) = (0, 0);
my $start = time;
for my $n (@ns) {
    my ($x, $y) = $path->n_to_xy($n);
    $xy_sum += $x + 3 * $y;
}
my $middle = time;
$n_sum += $path->xy_to_n(@$_) for @points;
print join ' ', ($middle - $start) * 1e9 / @ns, (time - $middle) * 1e9 / @ns, $xy_sum, $n_sum;
