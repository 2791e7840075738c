case 24.008 4.7.2.7 In Iu mode, only a protected message sets T3302

variant protected length=1min
variant unprotected length=12min
use gmm-cells
use gprs-attaching on A
if protected
    use gprs-secure
end
send ATTACH-REJECT cause=111 t3302=1min
release
expect ATTACH-REQUEST after $length
