case 24.008 10.5.6.5 Unassigned codes of the Release 97 attributes are read as the table says

cell A utran rai=RAI-1
use pdp-context on A
send MODIFY-PDP-CONTEXT-REQUEST new-qos=0x2ea413
expect MODIFY-PDP-CONTEXT-ACCEPT
check bearer-5.qos=delay-class:4,reliability-class:3,peak-throughput:1,precedence-class:2,mean-throughput:31
