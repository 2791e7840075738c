case 24.301 5.5.1.2.5 D16: T3346 has the network's value only if the reject was protected

variant protected wait=186min
variant plain wait=15min..30min
use attaching
if protected
    use secure
end
send raw 0744165f015f
release
expect ATTACH-REQUEST after $wait
