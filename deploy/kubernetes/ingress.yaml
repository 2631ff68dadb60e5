# Set your controller's limits on body size, header size and time as docs/deployment.md says.
apiVersion: networking.k8s.io/v1
kind: Ingress
metadata:
  name: drave
spec:
  tls:
    - hosts: [drave.example.com]
      secretName: drave-tls
  rules:
    - host: drave.example.com
      http:
        paths:
          - path: /
            pathType: Prefix
            backend:
              service:
                name: drave
                port: {name: http}
