case 24.301 5.5.1.2.6 After a reject for congestion the attach waits for T3346
variant eps rat=eutran system=eps clause=24.301:5.5.1.2.6
variant gprs rat=utran system=gprs clause=24.008:4.7.3.1.5

cell X $rat
if eps
    use attaching on X
    use secure
else
    use gprs-attaching on X
    use gprs-secure
end
send ATTACH-REJECT cause=22 t3346=5min
release
check ${system}-waiting=attach,T3346 ${system}-waiting-end=5min ${system}-waiting-clause=$clause
silence 2min
check ${system}-waiting=attach,T3346 ${system}-waiting-end=3min
expect ATTACH-REQUEST after 3min
