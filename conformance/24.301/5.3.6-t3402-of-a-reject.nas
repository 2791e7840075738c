case 24.301 5.3.6 Only a protected ATTACH REJECT sets T3402

variant protected t3402=1min
variant plain t3402=12min
use attaching
if protected
    use secure
end
send ATTACH-REJECT cause=111 t3402=1min
release
expect ATTACH-REQUEST after $t3402
