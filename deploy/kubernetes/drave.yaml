# Kafka holds everything, so the instances need no volume of their own. They need the Secret "drave",
# with the keys oidc-client-secret and kafka.properties.
apiVersion: apps/v1
kind: Deployment
metadata:
  name: drave
spec:
  replicas: 2
  strategy:
    rollingUpdate: {maxUnavailable: 0, maxSurge: 1}
  selector:
    matchLabels: {app.kubernetes.io/name: drave}
  template:
    metadata:
      labels: {app.kubernetes.io/name: drave}
    spec:
      automountServiceAccountToken: false
      enableServiceLinks: false
      terminationGracePeriodSeconds: 60
      securityContext:
        runAsNonRoot: true
        runAsUser: 10001
        runAsGroup: 10001
        fsGroup: 10001
        seccompProfile: {type: RuntimeDefault}
      topologySpreadConstraints:
        - maxSkew: 1
          topologyKey: kubernetes.io/hostname
          whenUnsatisfiable: ScheduleAnyway
          labelSelector:
            matchLabels: {app.kubernetes.io/name: drave}
      containers:
        - name: drave
          image: drave
          args:
            - serve
            - --kafka=kafka.example.com:9093
            - --kafka-config=/etc/drave/kafka/kafka.properties
            - --host=0.0.0.0
            - --access=/etc/drave/access/access.yaml
            - --log-format=json
          env:
            - name: DRAVE_OIDC_CLIENT_SECRET
              valueFrom:
                secretKeyRef: {name: drave, key: oidc-client-secret}
          ports:
            - {name: http, containerPort: 8080}
          resources:
            requests: {cpu: "2", memory: 4Gi}
            limits: {memory: 4Gi}
          startupProbe:
            httpGet: {path: /q/health/live, port: http}
            periodSeconds: 5
            failureThreshold: 36
          livenessProbe:
            httpGet: {path: /q/health/live, port: http}
            timeoutSeconds: 5
            failureThreshold: 6
          # Ready once the journal is replayed.
          readinessProbe:
            httpGet: {path: /q/health/ready, port: http}
            periodSeconds: 5
            timeoutSeconds: 5
          lifecycle:
            # Time for the ingress to stop sending requests here.
            preStop:
              exec:
                command: [sleep, "5"]
          securityContext:
            allowPrivilegeEscalation: false
            readOnlyRootFilesystem: true
            capabilities:
              drop: [ALL]
          volumeMounts:
            - {name: access, mountPath: /etc/drave/access, readOnly: true}
            - {name: kafka, mountPath: /etc/drave/kafka, readOnly: true}
            - {name: tmp, mountPath: /tmp}
      volumes:
        - name: access
          configMap: {name: drave-access}
        - name: kafka
          secret: {secretName: drave}
        # Uploads being read, and the solver's native libraries.
        - name: tmp
          emptyDir: {sizeLimit: 4Gi}
---
apiVersion: v1
kind: Service
metadata:
  name: drave
  labels: {app.kubernetes.io/name: drave}
spec:
  selector: {app.kubernetes.io/name: drave}
  ports:
    - {name: http, port: 8080, targetPort: http}
---
apiVersion: policy/v1
kind: PodDisruptionBudget
metadata:
  name: drave
spec:
  maxUnavailable: 1
  selector:
    matchLabels: {app.kubernetes.io/name: drave}
