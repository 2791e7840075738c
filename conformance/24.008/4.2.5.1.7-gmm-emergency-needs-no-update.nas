case 24.008 4.2.5.1.7 An emergency connection does not bring forward the update that only MM needs

cell A utran rai=RAI-1 nmo=1
ue mode=cs-ps
use gprs-registered on A attach-result=1 cause=17
check gmm=REGISTERED.ATTEMPTING-TO-UPDATE-MM T3311=15s
user connect emergency=yes
expect GMM:SERVICE-REQUEST establishment=emergency-call
check T3311=15s
