"9.4":
  title: {en: Combination of actions, de: Kombination der Einwirkungen}
Tab. A.3:
  title: {en: Partial factors of actions on buildings, de: Teilsicherheitsbeiwerte der Einwirkungen im Hochbau}
