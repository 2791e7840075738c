case 24.008 6.1.3.4.2 and 6.1.3.4.3 c A tear down, or the default context, ends the connection

variant secondary ti=1 flag=0 down=absent left=5
variant tear-down ti=1 flag=0 down=1 left=none
variant default ti=0 flag=1 down=absent left=none

cell A utran rai=RAI-1
use pdp-context on A
use secondary-pdp-context
send DEACTIVATE-PDP-CONTEXT-REQUEST ti-value=$ti ti-flag=$flag tear-down-indicator=$down
expect DEACTIVATE-PDP-CONTEXT-ACCEPT ti-value=$ti ti-flag!=$flag
check bearers=$left
silence
