case 24.008 8.3.2 An extended TI with a reserved value names no context (TS 24.007 table 11.3)

cell A utran rai=RAI-1
use pdp-context on A
send raw fa804624
expect raw 7a805551
check bearers=5
