case 24.008 4.7.7.6.1 After T3318, or three failures, the cell is barred

variant timeout
variant three-failures
vary rat in utran geran
use gmm-cells rat=$rat
use gprs-attaching on A
cells A2=suitable
send AUTHENTICATION-AND-CIPHERING-REQUEST challenge=bad-mac
expect AUTHENTICATION-AND-CIPHERING-FAILURE
if timeout
    observe bar-cell after 20s
else
    repeat 2
        send AUTHENTICATION-AND-CIPHERING-REQUEST challenge=bad-mac
        expect AUTHENTICATION-AND-CIPHERING-FAILURE
    end
end
expect ATTACH-REQUEST on A2
