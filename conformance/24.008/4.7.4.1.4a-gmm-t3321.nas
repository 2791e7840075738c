case 24.008 4.7.4.1.4 a An unanswered detach is repeated four times, then made locally

variant gprs domain=ps state=DEREGISTERED
variant imsi domain=cs state=REGISTERED.NORMAL-SERVICE
use gmm-cells nmo=1
use gprs-registered on A
user detach $domain
expect DETACH-REQUEST
repeat 4
    expect DETACH-REQUEST after 15s
end
silence
check gmm=$state
check ps-connected=no
