# Who may do what; see docs/access.md. It holds no secret. 'drave token' adds to it.
oidc:
  issuer: https://login.example.com/realms/forest
  url: https://drave.example.com
  client_id: drave
  groups:
    drave-viewers: {roles: [viewer]}
    drave-planners: {roles: [planner]}
