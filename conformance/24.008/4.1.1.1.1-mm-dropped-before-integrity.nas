case 24.008 4.1.1.1.1 MM and CM messages that need integrity are dropped before it

use cs-idle
user call
expect CM-SERVICE-REQUEST
for message in 051a00f110000105f400000009 05324680 0521 052219 0305 090100
    send raw $message
    observe notice discarded unprotected
end
check mm=WAIT-FOR-OUTGOING-MM-CONNECTION tmsi=TMSI-1 T3230=15s
integrity cs
observe opened call
