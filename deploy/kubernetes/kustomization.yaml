apiVersion: kustomize.config.k8s.io/v1beta1
kind: Kustomization
resources:
  - drave.yaml
  - ingress.yaml
images:
  - name: drave
    newName: registry.example.com/drave
    newTag: 0.1.0
# The map's name follows its content, so a new or withdrawn token restarts the instances in turn.
configMapGenerator:
  - name: drave-access
    files: [access.yaml]
