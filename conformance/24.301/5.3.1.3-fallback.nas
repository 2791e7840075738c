case 24.301 5.3.1.3 After a fallback the initial message is sent as on a new connection

vary message in service update detach data
if $message=data
    ue control-plane-ciot=yes
    use suspended features=0x8003
else
    use suspended
end

1  refuse resume
   if $message=service
       user data
       expect SERVICE-REQUEST establishment=mo-data count=2
   else if $message=update
       cells A=off B=serving
       expect TRACKING-AREA-UPDATE-REQUEST establishment=mo-signalling header=integrity count=2
   else if $message=detach
       user detach
       expect DETACH-REQUEST header=integrity count=2
   else
       user send-data 5 hex=01
       expect CONTROL-PLANE-SERVICE-REQUEST header=partly-ciphered count=2
   end
   observe resume
   # TS 33.401 7.2.6.2.
   check kenb-count=2 suspended=no
2  if $message=service
       check emm=SERVICE-REQUEST-INITIATED
       bearers
       check emm=REGISTERED.NORMAL-SERVICE
   else if $message=update
       # 4.4.4.2: nothing is secure yet.
       send TRACKING-AREA-UPDATE-REJECT cause=15 plain
       check emm=REGISTERED.LIMITED-SERVICE
   end
