case 24.301 5.6.1.6 T3346 refuses data, but not an emergency

use registered
user data
expect SERVICE-REQUEST
send SERVICE-REJECT cause=22 t3346=10min
release
user data
observe refused data-pending back-off t3346
if built emergency
    user connect emergency=yes
    expect SERVICE-REQUEST establishment=emergency-call
end
