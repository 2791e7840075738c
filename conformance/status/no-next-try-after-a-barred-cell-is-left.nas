case 24.301 5.3.7b The end of T3247 is no next try on a cell that bars the UE, even while connected

cell A barred=0..9 serving
power on
user connect emergency=yes
expect ATTACH-REQUEST eps-attach-type=eps-emergency-attach
send ATTACH-REJECT cause=3 plain
check T3247=running connected=yes eps-status=denied eps-next-try=none
