case 24.301 5.5.2.2.4 An unanswered detach ends the connection, unless bearers still use it

variant imsi-from-idle domain=cs connected=no
variant imsi-with-bearers domain=cs connected=yes
variant eps-with-bearers domain=ps connected=no
ue mode=cs-ps
if imsi-from-idle
    use registered
else
    use registered-and-connected
end
user detach $domain
expect DETACH-REQUEST
repeat 4
    expect DETACH-REQUEST after 15s
end
silence 15s
check T3421=stopped connected=$connected
